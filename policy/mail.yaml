# The emails that follow a request. A reminder has the request's list, under one of these openings.
mail_templates:
  received: Thank you for your {documents}, which we now have.
  received_unnamed: Thank you for what you have sent since we last wrote.

  reminder_first_subject: "A reminder: your {tax_year} tax return"
  reminder_first: This is a gentle reminder about your {tax_year} tax return. Here is what is left.
  reminder_again_subject: We are still waiting to finish your {tax_year} tax return
  reminder_again: >-
    We cannot finish your {tax_year} tax return until we hear from you. Please deal with the list below
    this week, or tell us what is in the way.
  # Sent in the week before the practice's cut-off, and after it.
  reminder_urgent_subject: "Urgent: your {tax_year} tax return"
  reminder_urgent: >-
    Time is now short for your {tax_year} tax return, and we cannot finish it without you. Please deal
    with the list below today if you can.
  reminder_last_subject: "Last reminder: your {tax_year} tax return"
  reminder_last: >-
    This is our last reminder about your {tax_year} tax return. We cannot finish it without what is listed
    below, and HMRC charges penalties for a late return. Please reply today.

  thanks_subject: We have everything for your {tax_year} tax return
  thanks: >-
    Thank you. We now have everything that we asked for, and can prepare your {tax_year} tax return. There
    is nothing more for you to do for now.

  link_subject: Your new link for your {tax_year} tax return
  link: "Here is a new link for your {tax_year} tax return. It works until {date}:"
  link_not_asked: If you did not ask for it, you can ignore this email.
