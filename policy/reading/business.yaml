# A business's records, and the invoices and bank statements that landlords have too.
---
reading:
  kinds:
    - id: BankStatements
      title: '\b(bank|current account|business account|account) statements?\b|^(your )?statement( of account)?$|\b(bank|current) account$|transaction history'
      marks:
        strong:
          - '(money|paid|payments?) (in|out)\b.*(money|paid|payments?) (in|out)\b|debits?\b.*credits?\b|credits?\b.*debits?\b|withdrawals?.*deposits?|\b(in|out)\b.*\b(out|in)\b.*balance|receipts.*payments.*balance|payments.*receipts.*balance'
          - "(opening|closing|start|end|previous|new) balance|balance (brought|carried) forward"
        weak:
          [
            'sort ?code|\bIBAN\b',
            'date\b.*(description|details|narrative|transaction|payee)',
            "direct debit|standing order|faster payment|card payment|overdraft",
            '\bbalance\b',
          ]
        against:
          - "mortgage (account|statement|interest|number)|of mortgage|borrower"
          - '^mortgage\b.{0,20}statement|mortgaged property|^(monthly )?interest (charged|debited)'
          - "landlord|management fee|letting"
          - '^(tax |vat )?invoice\b|\bkWh\b'
          - "credit card statement|minimum payment|student loan(s company| statement)"
      free_form: true
      table: true
      placed_by: [period, entries]
      has_account: true

    - id: SalesRecords
      title: '\bsales (records?|ledger|book|day ?book|report|summary|log)|\btakings\b|invoices (issued|raised)|income (record|log)'
      marks: { weak: ['\bsales\b', '\bcustomer|\bclient\b', "invoice (no|number)", '\btotal\b'] }
      free_form: true
      table: true
      placed_by: [period, entries]

    - id: ExpenseReceipts
      title: '^(tax |vat |sales |your |customer |payment |till )?(invoice|receipt)\b(?! (date|to|address|total))|\b(invoice|receipt)$|^your (\w+ ){0,2}bill\b|\b(gas|electricity|energy|water|phone|council tax) bill|(service charge|ground rent) (demand|invoice)|expense receipts'
      marks:
        strong:
          ["(invoice|receipt|bill) (no|number|date|#|ref)|tax point|(amount|balance|total) (due|to pay)"]
        weak:
          - '\bVAT\b'
          - '\b(sub-?)?total\b'
          - "(bill|invoice|sold|billed) to|payment terms|due date|thank you"
          - '\b(qty|quantity|unit price|labour|parts)\b'
          - '\b(card|cash|visa|mastercard|contactless|change|paid)\b'
          - '\bVAT (reg|no|number)'
        against:
          - "rent (received|collected)|paid to landlord|landlord statement"
          - "gift aid"
          - "payment and deduction"
          - "(opening|start) balance|money in"
      never: &credit-note ["^credit note"]
      free_form: true
      placed_by: [issued]
      dates: &invoice-dates
        - "(invoice|receipt|bill|purchase|transaction) date|date of (invoice|purchase|supply|sale)|tax (point|date)"
      holders:
        &customer [
          "^((bill(ed)?|invoiced?|sold|charged?) to|to(?=:)|customer|client|billing address|invoice address|for the attention of|fao)(?=:|$)",
        ]
      issuers: &supplier ["^(from|supplier|seller|sold by)(?=:|$)"]
      names_source: sometimes
      workings: &invoice-workings
        net:
          places:
            [
              {
                label: '^(sub.?total|net( total| amount)?|total (net|before vat|\(?ex(cl|cluding|\.)?\.? vat))\W*$',
              },
            ]
        vat:
          places:
            - { label: "^(total vat|vat (total|amount))" }
            - { label: '^vat\b( ?(at|@|\()? ?[\d.]+ ?%\)?)?\W*$' }
        extras: { places: [{ label: "^(delivery|shipping|postage|carriage)" }] }
        discount: { unsigned: true, places: [{ label: "^(less )?discount" }] }
        total:
          places:
            - {
                label: '^(invoice total|grand total|gross total|total (amount )?\(?(inc|incl|including)\.? vat|total (invoice|charges|gbp))',
              }
            - { label: '^total( amount)?( \(?(£|gbp)\)?)?\W*$', take: largest }
            - { label: '^total( amount)?( \(?(£|gbp)\)?)?\W*$' }
            - { label: "^total (amount )?(due|payable|to pay|paid)|^(amount|balance) (due|payable|to pay)" }
            - { label: "^amount (paid|received)" }
      # A landlord's cost goes in the box that its words suggest, and in "other" if they suggest none.
      figures:
        - { box: SA103S_b20, source_type: Business, sum: total }
        - box: SA105_b25
          source_type: PropertyAsset
          says: 'repair|\breplac|plumb|boiler|roof|electrician|electrical|decorat|paint|\bleak|mainten|\bfix|gas safety|joiner|locksmith'
          sum: total
        - box: SA105_b24
          source_type: PropertyAsset
          says: 'insurance|ground rent|council tax|water rates|service charge|\bkWh\b'
          sum: total
        - box: SA105_b27
          source_type: PropertyAsset
          says: "solicitor|legal fee|accountan|letting|management fee|tenant find|inventory"
          sum: total
        - { box: SA105_b28, source_type: PropertyAsset, says: "cleaning|cleaner|garden", sum: total }
        - { box: SA105_b29, source_type: PropertyAsset, sum: total }
      checks: &invoice-checks ["net + vat + extras? - discount? = total", "vat <= total"]

    # One invoice shows one day's sales, so it must not pass for the year's records.
    - id: SalesInvoice
      kind: SalesRecords
      like: ExpenseReceipts
      issued_by_taxpayer: true
      never: *credit-note
      placed_by: [day]
      dates: *invoice-dates
      holders: *customer
      issuers: *supplier
      names_source: sometimes
      workings: *invoice-workings
      figures:
        - { box: SA103S_b9, sum: "total - vat?" }
      checks: *invoice-checks

    - id: AssetInvoices
      like: ExpenseReceipts
      marks: { strong: ['\b(VIN|chassis)\b|vehicle (sales|purchase)|vehicle and equipment'] }
      signs:
        ['\b(van|vehicle|car|laptop|computer|machine|machinery|equipment|tools?|camera|printer|trailer)\b']
      never: *credit-note
      free_form: true
      placed_by: [issued]
      dates: *invoice-dates
      holders: *customer
      issuers: *supplier
      names_source: sometimes

    - id: ReplacementItemReceipts
      like: ExpenseReceipts
      marks:
        {
          strong:
            [
              '\b(sofa|mattress|beds?|wardrobe|carpets?|curtains|fridge|freezer|washing machine|dishwasher|furni(ture|shings?))\b',
            ],
        }
      signs:
        [
          '\b(sofa|mattress|beds?|wardrobe|carpets?|curtains|fridge|freezer|washing machine|dishwasher|furni(ture|shings?)|cooker|oven|table|chairs?|television|tv|blinds)\b',
        ]
      never: *credit-note
      free_form: true
      placed_by: [issued]
      dates: *invoice-dates
      holders: *customer
      issuers: *supplier
      names_source: sometimes

    - id: CISStatements
      title: 'construction industry scheme|payment (and|&) deduction statement|statement of payment (and|&) deduction|\bCIS\b.{0,20}(statement|certificate|summary|remittance)|subcontractor.{0,12} statement'
      marks:
        strong: ["liable to deduction|cost of materials|CIS (tax|deduction)", "sub-?contractor"]
        weak: ["verification (number|no)", "tax month|month end", '\bcontractor', '\bdeduct']
        against: ['^(tax |vat )?invoice( (no|number|#).*|:? [a-z-]{0,4}\d.*)?$']
      placed_by: [date, tax_year, period]
      dates:
        - '(tax )?(month|period) end(ed|ing)?|end of (the )?tax month|month to\b'
        - '\bpay(ment)? date|date paid'
      holders: ["^sub-?contractor('s)?( full)?( name| details)?(?=:|$)"]
      issuers: ["^contractor('s)?( name| details)?( and address)?(?=:|$)"]
      workings:
        materials:
          unsigned: true
          places:
            - {
                label: &total '^totals?\W*$|^total for',
                column: &materials '^(total |less:? )?(\(?less\)? )?(direct )?(cost of )?materials',
              }
            - { label: *materials }
        liable:
          places: [{ label: *total, column: &liable "liable (to|for) deduction" }, { label: *liable }]
        vat: { places: [{ label: '^(plus |add )?vat\b' }] }
        paid:
          places:
            - {
                label: *total,
                column: &net '^(total )?(amount payable|net (amount|payment|paid|pay)|net\W*$)',
              }
            - { label: *net }
      figures:
        - box: SA103S_b9
          places:
            - {
                label: *total,
                column: &gross '^(total )?gross\b|^total before deduction|^total (payments?|amount paid)',
              }
            - { label: *gross }
            - { label: "^{date}", column: *gross, take: entries }
        - box: SA103S_b38
          unsigned: true
          places:
            - {
                label: *total,
                column: &deducted '^(total |less:? )?((amount|tax|cis( tax)?) (deducted|withheld)|(cis |tax )?deductions?\b(?! (rate|statement|certificate))|deducted\b|cis tax|cis (at |@ ?|\(?)\d)',
              }
            - { label: *deducted }
            - { label: "^{date}", column: *deducted, take: entries }
      checks:
        - SA103S_b38 <= SA103S_b9
        - "SA103S_b9 - materials? = liable"
        - "SA103S_b9 + vat? - SA103S_b38 = paid"

    - id: Accounts
      title: 'profit (and|&) loss|income (and|&) expenditure account|(financial statements|(trading|annual|business|sole trader) accounts?)\b|^accounts for the'
      marks:
        strong: ["(net|gross|operating) (profit|loss)|profit for the (year|period)"]
        weak:
          [
            '\bturnover\b|\bsales\b',
            "cost of sales|overheads|expenses",
            "year end(ed|ing)",
            "balance sheet|drawings",
          ]
        against: ["rent (received|collected)|landlord", "partnership statement"]
      never: ['^draft\b|forecast|budget']
      placed_by: [period, tax_year]
      names_source: sometimes
      figures:
        - box: SA103S_b9
          places:
            - {
                label: &turnover '^(total )?(turnover|sales|revenue|takings|fees receivable)\W*$|^total (trading )?income',
              }
            - { label: *turnover, position: 1 of 2 }

    - id: MileageLog
      title: "mileage (log|record|claim|diary|book|report)|business (mileage|journeys)"
      marks:
        {
          strong: ['odometer|\bmiles\b'],
          weak: ["purpose|journey|destination", '\bfrom\b.*\bto\b', "mileage"],
        }
      free_form: true
      placed_by: &own-record [period, tax_year, entries, issued]

    - id: HomeWorkingRecord
      title: "working from home|home.?working|use of home|home office"
      marks: { weak: ['\bhours\b', '\brooms?\b', "flat rate|simplified", "record|log"] }
      free_form: true
      needs_review: true
      placed_by: *own-record

    - id: YearEndBalances
      title: "stock ?take|(closing|year.end) stock|aged (debtors|creditors|receivables|payables)|year.end (lists?|balances)"
      marks: { weak: ["debtors|owed to", "creditors|unpaid", '\bstock\b', "as at"], against: ["net profit"] }
      free_form: true
      needs_review: true
      placed_by: [tax_year, issued]
      dates: ["as at|as of"]

    - id: VATReturns
      title: '\bVAT returns?\b|\bVAT ?100\b'
      marks:
        {
          strong: ["VAT (due|reclaimed) (on|in)|total value of (sales|purchases)"],
          weak: ['\bbox [1-9]\b', "period", "VAT reg"],
        }
      placed_by: [period, tax_year, issued]

    - id: PayrollRecords
      title: '\bP ?32\b|payroll (summary|report|records?|journal)|employer payment record|full payment submission'
      marks: { weak: ["employer.{0,3} (NI|national)", "employees", "employment allowance", "gross pay"] }
      free_form: true
      needs_review: true
      placed_by: [tax_year, period, issued]

    - id: PartnershipStatement
      title: 'partnership statement|partner.s (share|statement)|\bSA ?800\b'
      marks:
        {
          strong: ["share of (the )?(profit|loss)|profit share"],
          weak: ['\bpartners?\b', "trade or profession", "accounting period|tax year"],
        }
      placed_by: [tax_year, issued]
      holders: ["^(name of )?partner('s)?( name)?(?=:|$)"]
      issuers: ["^(name of )?partnership( name)?(?=:|$)"]
      names_source: always
