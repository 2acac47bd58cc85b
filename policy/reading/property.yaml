# Papers about a let property.
---
reading:
  kinds:
    - id: LettingAgentStatements
      title: '(landlord|owner|rental|letting|agent|property|management)(s|''s)? (\w+ ){0,2}(statements?|summary)|statement (of|to) (income and expenditure|landlord)|income (and|&) expenditure (statement|summary|report)|remittance advice'
      marks:
        strong:
          - '(management|letting|agency|agent.?s?|collection) (fees?|commission|charges?)|\bcommission\b'
          - '\brents? (received|collected|income|due|paid)|rental income|(gross|total) rents?\b'
          - "(paid|payments?|remitted|due|transferred|payable) to (the )?(landlord|owner|you)"
        weak: ["landlord", "lettings|property management|estate agents?", '\brent(s|al)?\b', '\bfees?\b']
        against:
          [
            '\bkWh\b|meter reading',
            "tenancy agreement$|terms of business",
            "sort code.*balance|money out|paid out.*balance",
          ]
      signs: ['\brent(s|al)?\b', '\bfees?\b|commission|charges?\b']
      free_form: true
      placed_by: [period, entries, tax_year]
      holders: &landlord ['^(landlord|owner|borrower|mortgagor|proprietor)s?(\(s\)|''s)?( name)?(?=:|$)']
      names_source: by_address
      workings:
        fees:
          unsigned: true
          row_total: true
          places:
            - {
                label: &total '^(grand |annual |year )?totals?( for .*)?\W*$',
                column: &fees '^(less:? )?(our |management |agency |agent.?s? |mgmt |rent collection |full management )?(fees?|commission)\b|^management( charges?)?\W*$',
                take: last,
              }
            - { label: "^total (management |agency |agent.?s? )?(fees|commission)" }
            - { label: *fees }
            - { label: "^({date}|{day}|{month})", column: *fees, take: entries }
            - {
                label: '(?<!vat on )\b(management|agency|agent.?s?) (fees?|commission)|^commission',
                take: entries,
              }
        letting_fees:
          unsigned: true
          row_total: true
          places:
            - {
                label: &letting "^(less:? )?(letting|tenant.find(ing|er)?|set.?up|renewal|inventory) fees?",
                unless: &all-fees "^total (agency |agent.?s? )?fees",
              }
            - { label: *letting, take: entries, unless: *all-fees }
        vat:
          unsigned: true
          places:
            - {
                label: *total,
                column: &vat '^(less:? )?vat\b(?! (reg|no|number))',
                take: last,
                unless: &with-vat '(fees?|commission).{0,16}\binc(l|luding|lusive of)?\.? vat|\b(net|amount) vat (gross|total)$',
              }
            - { label: *vat, unless: *with-vat }
            - { label: *vat, take: entries, unless: *with-vat }
        paid:
          unsigned: true
          places:
            [
              {
                label: "^(net |total |amount |balance )*(paid|payments?|remitted|due|payable) to (the )?(landlord|owner|you)",
              },
            ]
        float:
          places: [{ label: "brought forward|opening balance|b/f" }]
        other_income:
          places: [{ label: "^total (income|receipts)" }]
      figures:
        - box: SA105_b20
          row_total: true
          places:
            - { label: '^total (gross )?(rents?|rental income)\b(?! due)' }
            - {
                label: *total,
                column: &rent '^(gross )?(rents?|rental income)( received| collected| income| paid| receipts)?( \(?£\)?)?\W*$',
                take: last,
              }
            - {
                label: '^(gross )?(rents? (received|collected|income|receipts|paid)|rental (income|receipts))|^gross rents?\b',
              }
            - { label: '^rents?\b(?! (due|arrears|per|collection|guarantee|review|increase))' }
            - { label: "^({date}|{day}|{month})", column: *rent, take: entries }
            - { label: '(^|(?<=\d ))rent\b(?! (due|arrears|collection|guarantee))', take: entries }
        - { box: SA105_b27, optional: true, sum: "fees + letting_fees? + vat?" }
      checks: ["SA105_b27? + paid? <= SA105_b20 + float?", SA105_b20 <= other_income]

    - id: TenancyLedger
      title: '\b(rent|rental|tenancy|tenant) (ledger|book|record|log|schedule|account|statement)|record of rent|^rents? received'
      marks:
        strong: ['\brents? (received|paid|due)']
        weak: ['\btenan(t|cy)|lodger', '\brent\b', "arrears|balance"]
        against: ["(management|letting|agency) fees?|commission", '\bkWh\b|meter reading', "sort code"]
      free_form: true
      table: true
      placed_by: [period, entries]
      holders: *landlord
      names_source: by_address

    - id: MortgageInterestCertificate
      title: '(mortgage|loan) (\w+ ){0,2}(statement|certificate|summary)|(certificate|statement|summary) of (\w+ )?(mortgage|loan|interest)|interest certificate'
      marks:
        strong: ['\bmortgage\b|buy.to.let', "interest (charged|debited|applied)|(mortgage|loan) interest"]
        weak:
          [
            "(opening|closing|outstanding) balance|balance (outstanding|at|on)",
            "borrower|lender|security|property",
            "total interest|interest paid",
          ]
        against:
          [
            "student loan",
            'money (in|out)\b',
            "redemption statement|completion statement",
            "rent (received|collected)",
          ]
      signs: ['mortgage|\bloan\b|buy.to.let']
      placed_by: [period, tax_year]
      holders: *landlord
      issuers: ["^lender( name)?(?=:|$)"]
      has_account: true
      names_source: by_address
      workings:
        opening: { unsigned: true, places: [{ label: "^(opening balance|balance brought forward)" }] }
        closing: { unsigned: true, places: [{ label: "^(closing balance|balance carried forward)" }] }
        payments:
          { unsigned: true, places: [{ label: '^(total |less )?(re)?payments( received| made)?\W*$' }] }
        extra: { unsigned: true, places: [{ label: "^(overpayments?|capital repayments?|lump sum)" }] }
        fees: { unsigned: true, places: [{ label: '^(total |plus )?(fees|charges|other debits)\b' }] }
      figures:
        - box: SA105_b44
          unsigned: true
          places:
            - { label: "^total (amount of )?(mortgage |loan |gross )?interest(?! rate)" }
            - {
                label: *total,
                column: &interest '^interest( charged| paid| debited| added)?( \(?£\)?)?\W*$',
                take: last,
              }
            - { label: '\binterest (charged|debited|applied|added)' }
            - {
                label: '\binterest (paid|payable|for the (year|period)|you paid|of$|totalling)|^(mortgage |loan |gross )?interest\W*$',
              }
            - { label: "^({date}|{day}|{month})", column: *interest, take: entries }
            - { label: '(^|(?<=\d ))(monthly )?interest\b(?! rate)', take: entries }
      checks: ["opening + SA105_b44 + fees? - payments - extra? = closing"]

    - id: FHLOccupancyLog
      title: "(booking|occupancy|availability) (calendar|log|record|report)|holiday let"
      marks:
        {
          strong: ["(nights|days) (let|booked|available)"],
          weak: ["check.?in|arrival", '\bnights\b', '\bguests?\b'],
        }
      free_form: true
      needs_review: true
      placed_by: [period, tax_year, entries, issued]
      names_source: sometimes

    - id: OwnershipShareProof
      title: '(declaration|deed) of trust|register of title|title (register|deeds?)|proof of ownership|^TR1\b'
      marks:
        {
          strong: ["tenants in common|joint tenants|proprietorship register|beneficial (interest|share)"],
          weak: ["land registry|title number", '\bshares?\b|%'],
          against: ['\bform 17\b'],
        }
      free_form: true
      needs_review: true
      placed_by: [issued]
      names_source: by_address

    - id: Form17
      title: '\bform 17\b|declaration of beneficial interests? in joint property'
      marks: { weak: ["beneficial interest", "spouse|civil partner", "HM Revenue|HMRC", "%"] }
      needs_review: true
      placed_by: [issued]
      names_source: by_address

    - id: NRL6Certificate
      title: '\bNRL ?6\b|non.resident landlords?.{0,30}certificate|certificate of tax liability'
      marks:
        {
          strong: ["non.resident landlord"],
          weak: ["tax (liability|deducted|paid)", "letting agent|tenant", "year end"],
        }
      placed_by: [tax_year, period, issued]
      holders: *landlord
      names_source: sometimes

    - id: TenancyAgreement
      title: "tenancy agreement|assured shorthold tenancy|occupation contract|lodger agreement"
      marks:
        {
          strong: ["the (tenant|landlord) (agrees|shall|will|must)"],
          weak: ['\bdeposit\b', '\bterm\b', "per (calendar )?month|pcm"],
        }
      placed_by: [issued]
      dates: ["(start|commencement) date|commencing( on)?|agreement is made on"]
      holders: *landlord
      names_source: by_address

    - id: OverseasPropertyRecords
      title: "(overseas|foreign) property|bills and loan statements|taxe fonci|impuesto sobre bienes"
      marks: { weak: ['€|\bEUR\b', "bill|loan|invoice"] }
      free_form: true
      needs_review: true
      placed_by: [tax_year, period, issued]
