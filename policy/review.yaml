# yaml-language-server: $schema=../schema/policy.schema.json
# What staff read beside a paper: what the report made of it, and what to do about that. A finding's
# sentence is shown under the paper's name, so it does not name the paper.
---
review_templates:
  verified: Counted and verified.
  locked: It needs a password to open.
  unreadable: It could not be read. Check it by eye, or ask for a better copy.
  low_ocr_confidence: It was hard to read, so check it by eye.
  low_extract_confidence: Its figures may have been misread, so check them.
  mismatched: A name or reference on it does not match this client's records.
  not_final: It is dated too early to be the last of the year.
  unsure: It is waiting for a person to check it.
  no_confidence: Nobody has checked it yet.
  undated: No year or dates were read from it. Say which year or days it covers.
  unassigned: It could be for more than one source. Say which.
  rejected: It was rejected, so it does not count.
  superseded: It was replaced by the {other}.
  duplicate: It is a copy of the {other}, so it counts once.
  unknown_kind: It has not been sorted yet. Say what kind of paper it is.
  wrong_kind: It does not look like the kind of paper that it was sent as.
  wrong_year: It is for {sent_year}, so it does not count for {tax_year}.
  outside_period: It covers none of the days that are needed.
  not_applicable: This kind of paper does not serve for that source.
  unlisted_source: It is from someone who is not among this client's sources.
  other_account: It is for an account that the case file does not list. Check the account's name.
  missing_accounts: No paper is for {accounts}. If one on file is, give it that account's name.
  not_needed: Nothing in this year's case file calls for it. If it should count, check its kind and source.
  other_to_check: The {other} still needs checking.
  assumed_kind_applies: The {sent} {source} is taken to serve, though the case file is silent on whether it can.
  assumed_waiver_unused: The waiver of the {document} excuses nothing, as it matches no single requirement.
