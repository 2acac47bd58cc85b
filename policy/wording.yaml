# yaml-language-server: $schema=../schema/policy.schema.json
#
# This file holds every sentence that the gateway writes. The schema lists the {placeholders} that each may use.
# In a sentence about a document, {source} carries its own preposition ("from Acme Ltd"), and is
# empty where the document belongs to no one source.
---
# These are said to the client. The cause of a gap chooses the template that opens its question.
question_templates:
  missing: >-
    To complete the {schedule_title} pages ({schedule}) of your {tax_year} tax return, please send
    us your {document} {source}.
  missing_optional: >-
    It would help with your {tax_year} tax return if you could send us your {document} {source},
    although we can manage without.
  missing_periods: >-
    Thank you for the records you sent {source}. To complete the {schedule_title} pages ({schedule})
    of your {tax_year} tax return, please also send us your {document} covering {periods}.
  wrong_year: >-
    Thank you, but the {sent} you sent {is} for {sent_year}. Please send us your {tax_year}
    {document} {source}.
  wrong_dates: >-
    Thank you, but the {sent} you sent {is} not for the dates we need. For your {tax_year} return,
    please send us your {document} {source}.
  wrong_kind: >-
    Thank you, but the file you sent as your {sent} looks like a different document. For your
    {tax_year} return, please send us your {document} {source}.
  not_applicable: >-
    Thank you for your {sent}, which we cannot use in this case. For your {tax_year} return, please
    send us your {document} {source} instead.
  rejected: >-
    Thank you, but we have checked the {sent} you sent and cannot use that copy. For your {tax_year}
    return, please send us your {document} {source}.
  unreadable: >-
    Thank you, but we could not read the {sent} you sent {source} clearly enough to rely on. For your
    {tax_year} return, please send a clearer copy: the original file, or a flat, well-lit photo of each page.
  locked: >-
    Thank you, but we could not read the {sent} you sent {source}, because the file is protected by
    a password. For your {tax_year} return, please send a copy without one.
  mismatched: >-
    Thank you, but a name or reference on the {sent} you sent does not match our records. For your
    {tax_year} return we need your own {document} {source}. Please check that you sent the right file.
  not_final: >-
    Thank you, but what you sent as your {sent} {source} is dated too early to show the whole of
    {tax_year}. Please send the last one that you had in that year, or tell us if this was the last.
  undated: >-
    Thank you, but we could not tell which year the {sent} you sent {source} {is} for. Please
    confirm that the year is {tax_year}, or send a copy that shows the dates.
  unassigned: >-
    Thank you for your {sent}, which could belong to more than one part of your return. For
    {tax_year} we need your {document} {source}. Please tell us if that is what you sent, or send that too.
  unchecked: >-
    Thank you for your {sent} {source}. We have not yet been able to confirm the details for
    {tax_year}. If you have the original file, please send that too.
  conflicting: >-
    The papers you sent {source} disagree about {tax_year}: {figures}. Please tell us which is
    right, or send us your latest {document}.

  # Sentences that follow the opening one.
  still_needed: The dates we need are {periods}.
  accounts_needed: We need it from {accounts}.
  alternatives: If you cannot send the {document}, you can send your {alternatives} instead.
  box: On your return, this supports box {boxes}.
  boxes: On your return, this supports boxes {boxes}.
  why: "{why} See HMRC's {references}."
  option: Upload your {document} ({formats})

  # Parts of sentences.
  disagreement: “{label}” (box {box}) is {amounts}
  figure: "{amount} on the {sent}"
  another_figure: "{amount} on the other {sent}"
  named: "{document} ({file_name})"
  dated: "{document} ({dates})"
  section: "{boxes} in the {section} section"
  period: "{start} to {end}"
  reference: “{title}” ({locator})
  preposition: for
  is_singular: is
  is_plural: are

  # Open questions. A fact's own question is written beside the fact.
  amount_unknown: What was the total amount of your {label} {source} in {tax_year}?
  expense_source_unknown: >-
    You have {label} to claim for {tax_year}. Which job, business or property was that for?
  end_unknown: Did your income {source} stop during {tax_year}? If so, on what date?
  # This one is for staff, and is left out of the message to the client.
  name_unknown: >-
    The {tax_year} case file has “{name}” under {field}, which the policy does not know. What was meant?
  nothing_known: >-
    We have no income on record for you in {tax_year}. Did you have any, such as pay, a pension,
    rent, interest, dividends, earnings from your own business or money from selling something?

# The one message that asks a client for everything, in the order that it reads.
request_templates:
  subject: What we still need for your {tax_year} tax return
  greeting: Dear {name},
  greeting_unnamed: Hello,
  introduction: >-
    We are preparing your {tax_year} tax return, which covers {period}. Here is everything that we
    know we still need from you.
  blocking_heading: "We cannot finish your return without the following:"
  other_heading: "We need another copy of the following:"
  questions_heading: "Please answer the following:"
  confirmation_heading: "Before we can file:"
  paper: Your {document} {source}
  paper_of_accounts: Your {document} {source}, from {accounts}
  wrong_year: Thank you, but the {sent} you sent {is} for {sent_year}, and we need {tax_year}.
  wrong_dates: Thank you, but the {sent} you sent {is} not for the dates we need.
  wrong_kind: Thank you, but the file you sent for this looks like a different document.
  not_applicable: Thank you for your {sent}, but we cannot use that in this case.
  rejected: Thank you, but we cannot use the {sent} you sent.
  confirm: Please confirm that you have told us about everything for {tax_year}.
  confirm_known: We know about {known}.
  confirm_help: >-
    Tell us of anything that we have missed, such as other income, a sale or gift of shares, property or
    crypto, payments into a pension, gifts to charity, Child Benefit, a student loan or a move abroad.
  named_source: "{name} ({type})"
  unnamed_source: your {type}
  being_sorted: >-
    We have not finished looking through what you sent. If you have already sent something on this list, you
    do not need to send it again.
  rejected_file: "We could not use one of the files that you sent: {message}"
  link: >-
    You can answer our questions and send photos or files from your phone. This link is just for you, needs
    no password and works until {date}:
  cut_off: Please send us everything by {date}, so that we have time to prepare your return.
  cut_off_passed: Our own cut-off date of {date} has passed, so please reply as soon as you can.
  filing_date: The return must reach HMRC by {date}.
  missing_periods: Thank you for what you have sent so far. We still need {periods}.
  deadline: >-
    Your return must reach HMRC by {date}. Please reply as soon as you can, so that we have time to
    prepare it.
  deadline_passed: >-
    The usual deadline for this return was {date}, and penalties can grow the longer it is late.
    Please reply as soon as you can.
  way_out: >-
    If something here does not apply to you, or you cannot get it, reply with its number and “this
    doesn't apply” or “I can't get it”, and a few words on why. We will tell you what happens next.
  sign_off: Thank you.

# These tell staff why a schedule, a requirement or a document stands as it does.
reason_templates:
  schedule_required: "Required: {clauses}. {description}"
  schedule_not_required: "Not required: {clauses}. The rule for needing it is: “{description}”"
  schedule_undecided: "Not yet decided: {clauses}. The rule for needing it is: “{description}”"
  no_source: there is no {types} in the year
  has_source: there is a source, {source}
  has_evidence: it needs {documents}
  no_evidence: nothing on it needs evidence
  clause_true: "{clause} holds"
  clause_false: "{clause} does not hold"
  clause_unknown: "{clause} is unknown"

  # These say the same without the condition language, for an agent or anyone who is new to the policy.
  plain_required: "The {schedule_title} pages are needed. {findings} The rule is: “{description}”"
  plain_not_required: >-
    The {schedule_title} pages are not needed. {findings} They would be if this were so: “{description}”
  plain_undecided: >-
    We cannot yet tell whether the {schedule_title} pages are needed. {findings} The rule is: “{description}”
  plain_sources: They are for {sources}.
  plain_no_source: No {types} is recorded for the year.
  plain_has_income: The year's income includes {label}.
  plain_no_income: No {label} is recorded.
  plain_taxpayer: the taxpayer
  plain_fact: "{subject} {label}."
  plain_fact_unknown: We do not yet know whether {subject} {label}.
  plain_total_over: The total of {label} is {amount}, which is over {limit} ({parameter}).
  plain_total_at: The total of {label} is {amount}, which is exactly the limit ({parameter}).
  plain_total_under: The total of {label} is {amount}, which is under {limit} ({parameter}).
  plain_total_unknown: We do not yet know whether the total of {label} is over {limit} ({parameter}).
  plain_at_least: at least {amount}
  plain_annualised: "{amount} for a full year"
  plain_item: "{applies} {why}"

  present_verified: Met by {sent} {source}, verified.
  missing: No {document} {source} for {tax_year}.
  missing_periods: No {document} {source} covering {periods}.
  conflicting: "The documents {source} disagree: {figures}."
  waived: Waived.

  document_verified: "{sent} counted and verified."
  document_low_ocr_confidence: "{sent} present but OCR confidence {confidence} < {threshold} threshold."
  document_low_extract_confidence: >-
    {sent} present but extraction confidence {confidence} < {threshold} threshold.
  document_no_confidence: "{sent} present but neither read by machine nor checked by a person."
  document_unreadable: "{sent} present but could not be read."
  document_locked: "{sent} present but protected by a password."
  document_mismatched: "{sent} present but its names or references do not match the case file."
  document_not_final: "{sent} present but dated too early to be the last of the year."
  document_unsure: "{sent} present but left for a person to check."
  document_undated: "{sent} present but with no year, period or date."
  document_unassigned: "{sent} present but assigned to no source, and more than one could use it."
  document_wrong_year: "{sent} not counted: for {tax_year}."
  document_outside_period: "{sent} not counted: outside the days that need covering."
  document_wrong_kind: "{sent} not counted: the file looks like a different document."
  document_not_applicable: "{sent} not counted: it does only where {clause}."
  document_rejected: "{sent} not counted: rejected by a person."
  document_superseded: "{sent} not counted: replaced by {other}."
  document_duplicate: "{sent} not counted: a copy of {other}."
  document_unknown_kind: "{sent} not counted: the policy has no such kind."
  document_unlisted_source: "{sent} not counted: its issuer matches no source on file."
  document_other_account: "{sent} not counted: it is for an account that is not listed."
  document_not_needed: "{sent} not counted: no requirement calls for it."

  assumed_fact_default: "“{label}” is taken to be {value} {source}."
  assumed_usual_income: No income is recorded {source}, so it is taken to have {label} of an unknown amount.
  assumed_implied_source: One {label} is taken to exist, although the case file does not list it.
  assumed_expense_source: With no source named, {label} are taken to be {source}.
  assumed_amount_from_papers: No amount is stated for the {label} {source}, so the papers' {amount} is taken.
  assumed_outside_year: Nothing is needed {source}, whose dates lie outside {tax_year}.
  assumed_whole_period: "{sent} gives no full period, and is taken to cover the year {source}."
  assumed_kind_applies: "{sent} is counted {source} on the assumption that {clause} holds."
  assumed_waiver_unused: >-
    The waiver of {document} excuses nothing: it matches no requirement, or several and names no source.
