# How any uploaded paper is scored, dated and matched to its owner. The other files here describe the kinds.
# docs/reading.md explains each key. The wordings are recalled from UK papers, and none is an official list.
---
reading:
  # A title alone is never enough, and nor are two strong marks.
  scoring: { title: 4, strong: 2, weak: 1, against: -3, tag: 2, least: 5, lead: 2 }
  any_format: true
  placed_by: [tax_year, period, issued]

  tax_years:
    - 'year (to|ended|ending|end)( on| date)?:? 0?5(th)? ?(april|apr|[/.-]0?4[/.-]),?[ -]?(?<ends>2 ?0 ?\d ?\d|[2-4]\d)\b'
    - '(?<![\d/.-])0?6(th)?[ -]?(april|apr|[/.-]0?4[/.-]),?[ -]?(?<starts>20\d\d),? ?(to|and|until|-|–) ?0?5(th)?[ -]?(april|apr|[/.-]0?4[/.-])'
    - '(tax year|fiscal year|year of assessment|P60|P11D|R185)\D{0,40}(?<starts>20\d\d) ?(to|[-–/]) ?(?<ends>(20)?\d\d)\b(?![-/]\d)'
    - '\b(?<starts>20\d\d) ?(to|[-–/]) ?(?<ends>(20)?\d\d) (tax year|P60|P11D)'
    - 'year (to|ended|ending|end):? april 5(th)?,? (?<ends>20\d\d)\b'
    - '(?<![\d/.-])0?6[/.-]0?4[/.-]\d\d ?(to|-|–) ?0?5[/.-]0?4[/.-](?<ends>\d\d)\b'
    - '(^|\b(for|in|year|summary|statement|certificate|record|log):? )(?<starts>20\d\d) ?(to|[-–/]) ?(?<ends>(20)?\d\d)\b(?![-/]\d)'
    - '(?<![\d/.-])(?<starts>20\d\d) ?(to|[-–/]) ?(?<ends>(20)?\d\d)$'
  periods:
    - '\b((?<!(tenancy|lease|agreement|fixed|rate|product|deal) )period|covering|covers|statement|summary|transactions|ledger|interest|contributions|between)\b((?!tenancy|lease|term|rate)[a-z :(]){0,30}?(?<start>{date}|{day}),? ?(to:?|until|and|-|–) ?(?<end>{date})'
    - '^((dates?|from|for|year|tax year):? )*\(?(?<start>{date}|{day}),? ?(to:?|-|–) ?(?<end>{date})\)?$'
    - '(^|\b(period|statement|for):? )(?<start>\d\d?(st|nd|rd|th)?|{day}) ?(to|-|–) ?(?<end>\d\d?(st|nd|rd|th)? {month})'
    - '\b(period|statement|summary|months|covering)( for| from)?:? (?<start>{month}) ?(to|-|–) ?(?<end>{month})'
    - '\b(period|statement|summary|month)( for| of| [-–])?( the month of)?:? (?=(?<start>{month}))(?<end>{month})(?! ?(to|-|–))'
  years_ended:
    - '\b(year|12 months|twelve months) (to|ended|ending|end)( on)?:? (?<end>{date})'
  entry_periods:
    - '^(rent\b[a-z :(-]{0,30}?)?(?<start>{date}|{day}),? ?(to|-|–) ?(?<end>{date})'
  period_labels:
    start: '^((statement )?period (from|start(s|ing)?|beginning)|(statement|date|covers) from|period start date)\W*$'
    end: '^((statement )?period (to|end(s|ing)?)|(statement|date) to|period end date|to)\W*$'
  issue_dates:
    - '^((statement|letter|issue|certificate|document) date|date (of issue|issued|of (this )?(letter|statement|certificate))|issued( on)?(:|$| (?=\d)))'
    - '^(dated?:?$|dated? (?=\d))|\bdated:?( (?=\d)|$)'

  source_references:
    - '(PAYE|employer|tax)(''s)? ref(erence)?( number| no)?\W{0,4}(?<reference>\d{3} ?/ ?[A-Z0-9]{1,10})\b'
    - '\b(?<reference>\d{3} ?/ ?[A-Z]{1,2}\d[A-Z0-9]{0,8})\b'
  ni_numbers:
    - '\b(?<reference>[A-Z]{2} ?\d\d ?\d\d ?\d\d ?[A-D])\b'
  amount_headings:
    ['\b(rent|amount|paid|received|credit|debit|in|out|total|value|sales|takings|gross|net)\b|£']
  rates: "^(per (ordinary )?(share|unit)|each$|(a|per) (share|mile|hour))"
  other_currencies: '(?<![\s\S])(?![\s\S]*(£|\bGBP\b|sterling))[\s\S]*?([$€]|\b(USD|EUR|CHF|AUD|CAD)\b)'
  later_pages: '\b(page|sheet) ([2-9]|[1-9]\d) ?(of|/) ?\d|\(continued\)|continued from'
  name_filler: [the, and, ltd, limited, plc, llp, co, company, uk]

  parties:
    holders:
      - '^((account|policy|plan) ?holders?(\(s\))?( name)?|(account|client|customer|full|your) names?(\(s\))?|(prepared|statement) for|issued to|in the name of)(?=:|$| [-–] )'
      - "^(name|client|customer):"
    surname: '^(\d+ )?((employee|pensioner)(''s)? )?(surname( or family name)?|(last|family) name)\b'
    forenames: '^(\d+ )?((employee|pensioner)(''s)? )?(forenames?(\(s\))?( or initials)?|first (or given )?names?(\(s\))?|initials)(?!\w)'
    others: '^(prev(ious|\.)? employer|new employer|tenants?(\(s\))?|directors?|(company )?secretary|signed|signature|contact|advis[eo]r|(property |account |line )?manager|registrars?|(interest )?paid (in)?to|credited to|nominated|bank( name| details)?:|pay(ment)? (to|method)|powered by|produced by|payroll (provided )?by|printed by)(?!\w)'
    titles: [mr, mrs, ms, miss, mx, dr, prof, professor, rev, sir, dame]
    roles: "^(employee|member|shareholder|subcontractor|borrower|landlord|name|for|to) "
    organisation: '\b(ltd|limited|plc|llp|inc|cic|bank|society|nhs|council|university|college|school|academy|trust|hospital|group|partners|lettings|estates|properties|mortgages|savings|investments?|pensions|assurance|insurance|services|credit union|ns&i)\b'
    company: '\b(ltd|limited|plc|llp)\.?$'
    label_endings: '\b(name|surname|forenames?|initials|number|no|ref|reference|code|date|details?|address|postcode|id|nino|utr|signature|period|year|department|dept|location|title|copy|type|employee|employer|subcontractor|description|amount|total|pay|tax|deducted|ni|nic|contributions?|pension|payslip|certificate|statement|holder|shares|held)(\(s\))?\.?$|^(tax|pay|paye|national insurance|total|gross|net|in this)\b|[£@]'
    not_a_name: '\b(name|surname|forenames?|initials|madam|office|scheme|dividend|income|expenses|private|number|no|ref|reference|code|date|details?|address|postcode|national insurance|ni|nino|paye|payroll|payslip|pay|tax|period|department|dept|location|id|signature|copy|certificate|statement|summary|advice|slip|confidential|voucher|invoice|receipt|total|amount|interest|contributions?|deductions?|payments?|earnings|benefits?|description|account|balance|information|title|sort|utr|type|year|your|our|this|is|are|was|will|of the|for|to|from|if|by|in|landlord|occupier|owner|customer|employee|employer|hmrc|revenue|ordinary|registered|cash sale|job)\b|[£@]'
    source_words:
      [savings, saver, account, accounts, shares, dividends, pension, annuity, job, bond, current, joint]
    properties:
      - '^((let |rental |mortgaged |security |secured )?property( address| mortgaged| charged)?|(site|job|work|supply|risk|insured|security|installation) address|security|premises|site|re)(?=:|$| [-–] | \d| flat)'
      - '\b(work|works|carried out|secured) (at|on)(?=:| \d| flat)'
    streets:
      road: [rd]
      street: [st]
      lane: [ln]
      avenue: [ave, av]
      drive: [dr]
      close: [cl]
      court: [ct]
      crescent: [cres]
      gardens: [gdns]
      place: [pl]
      square: [sq]
      terrace: [terr]
      way: []
      grove: []
      hill: []
      mews: []
      park: []
      row: []
      view: []
      walk: []
      rise: []
      green: []
      parade: []
      quay: []
      wharf: []
      house: []
    accounts:
      - '\b(account|a/c|mortgage|loan|roll|plan|policy)( number| no\.?| ref(erence)?| ending( in)?)?:? (?<reference>[A-Z]{0,3}[\dX*][\dX*/-]{2,18}\d)\b(?![.,]\d)'

  not_evidence:
    - id: ReturnPage
      title: '^(form )?SA ?(1\d\d|200|302|800|900)[SFM]?\b(?! (box|figures|summary|categor|report))|^tax return 20\d\d|^(self assessment )?tax (calculation|year overview)\b'
      marks:
        strong:
          - '^page (TR|E|SE[SF]|UKP|SP|FP|F|T|CG|RR|Ai|TC) ?\d\b'
          - 'put (an )?\W?X\W? in (the|this) box|tick here'
        weak:
          - 'HM Revenue|\bHMRC \d'
          - "^your (name|unique taxpayer reference)"
          - "tax year 6 April|self assessment"
          - "read the .{0,30}notes"
        against: ["end of year certificate|employee leaving work", "paid to landlord|landlord statement"]
      last_years_is: PriorYearReturn
    - id: Offer
      title: '^(your |revised |formal )?((buy.to.let |re)?mortgage (offer|illustration|quot\w+)|offer of (a )?(loan|mortgage|advance|employment)|(job|loan) offer|offer letter|key facts|(agreement|decision) in principle|(pension|retirement|annuity|personal) (illustration|quot\w+|projection)|(state pension|rental|pension) (forecast|valuation|appraisal)|(rent|rental|cash ?flow) (projection|forecast))\b'
      marks:
        weak:
          - '\b(offer|illustration|quot\w+) (is|will|expires|remains)|valid (until|for)|pleased to (offer|confirm)'
          - '\b(APRC?|estimated?|projected|could|would|might|expected)\b'
          - '\b(will (be|pay|start)|subject to|accept)\b'
          - '(loan|mortgage) amount|amount of (the )?loan|\bterm\b|per (annum|month|week)|a (week|month|year)\b'
        against: ['certificate of (mortgage )?interest|interest certificate|closing balance|net pay\b']
    - id: Quote
      title: '^(your |price |renewal )?(quotation|quote|estimate|pro.?forma( invoice)?|purchase order)( (no|number|ref\w*)\b.*| for .*|:? ?#?[a-z-]{0,4}\d.*| [-–] .*|:)?$|[-–:] (quotation|quote|estimate)( \S*\d\S*)?$'
      marks:
        weak:
          - 'valid (until|for)|\bexpir|\baccept'
          - "not (a|an) (tax |vat )?(invoice|receipt)"
          - '\btotal\b|£'
        against:
          [
            '^(tax |vat )?invoice( (no|number|#).*|:? [a-z-]{0,4}\d.*)?$',
            "^invoice date|^(amount|balance) (due|paid)",
          ]
