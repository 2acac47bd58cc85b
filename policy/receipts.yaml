# yaml-language-server: $schema=../schema/policy.schema.json
# What a client is told on their page about each paper that they have just sent.
# A link may show these, so they hold no amount, no reference and no other person's name.
---
receipt_templates:
  accepted: "Got it: your {sent} {source}."
  checking: "Got it: your {sent} {source}. We will check it, and tell you if we need anything else."
  duplicate: We already have this {sent}, so there is no need to send it again.
  unsorted: Got it. We could not tell what this is straight away, so we will look at it ourselves.
  not_on_list: Got it. Your list does not ask for your {sent}, but we have kept what you sent.
  last_year: That is last year's {sent}.
  other_year: That {sent} is for {sent_year}.
  # One of these two follows either of those.
  still_wanted: We need the one for {tax_year}.
  not_wanted: We do not need it for {tax_year}.
  other_dates: The dates on that {sent} are not the ones that we need.
  locked: This file is protected by a password. Enter it here, or send a copy without one.
  damaged: This file does not open. Please send another copy.
  illegible: We could not read this clearly. Please send the original file, or a flat, well-lit photo of each page.
  blank_form: This looks like a blank form. Please send the one that is filled in.
  other_taxpayer: This seems to be someone else's. We will look at it, but if you have your own, please send that.
  rejected: We have looked at this file before, and cannot use it. {message}
  skipped: "We could not take “{file_name}”: {reason}"
