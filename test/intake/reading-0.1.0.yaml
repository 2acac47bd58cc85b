# How uploaded files are recognised. docs/uploads.md explains each key.
---
reading:
  tax_years:
    - 'year (to|ended|ending|end):? 0?5(th)? ?(april|apr|/0?4/),? ?(?<ends>2 ?0 ?\d ?\d)\b'
    - '0?6(th)? april (?<starts>20\d\d) (to|-|–) 0?5(th)? april 20\d\d'
    - '(tax year|P60|P11D)\D{0,30}(?<starts>20\d\d) ?(to|[-–/]) ?(?<ends>(20)?\d\d)\b(?![-/]\d)'
    - '\b(?<starts>20\d\d) ?(to|[-–/]) ?(?<ends>(20)?\d\d) tax year'
  periods:
    - '\b((?<!(tenancy|lease|agreement|fixed|rate) )period|covering|statement|transactions|ledger|interest)\b((?!tenancy|lease|term)[a-z :]){0,30}?(?<start>{date}|{day}),? ?(to:?|until|-|–) ?(?<end>{date})'
    - "^(from:? )?(?<start>{date}|{day}),? ?(to:?|-|–) ?(?<end>{date})$"
  entry_periods:
    - '^(rent\b[a-z :(-]{0,30}?)?(?<start>{date}|{day}),? ?(to|-|–) ?(?<end>{date})'
  source_references:
    - '(PAYE|employer|tax)(''s)? ref(erence)?( number| no)?\W{0,4}(?<reference>\d{3} ?/ ?[A-Z0-9]{1,10})\b'
    - '\b(?<reference>\d{3} ?/ ?[A-Z]{1,2}\d[A-Z0-9]{0,8})\b'
  ni_numbers:
    - '\b(?<reference>[A-Z]{2} ?\d\d ?\d\d ?\d\d ?[A-D])\b'
  amount_headings:
    ['\b(rent|amount|paid|received|credit|debit|in|out|total|value|sales|takings|gross|net)\b|£']
  name_filler: [the, and, ltd, limited, plc, llp, co, company, uk]

  kinds:
    - id: P60
      title: &p60-title '\bP ?6[0O]\b|end of year certificate'
      signs: ['\btax\b', '\bpay\b']
      never: ['\bnet pay\b'] # a payslip that mentions the P60
      placed_by: [tax_year]
      names_source: always
      # The form shows previous, this-employment and total pay. The return takes this employment's.
      figures:
        - box: SA102_b1
          places: &p60-pay
            - { label: &this-job "this employment|this pension", position: 1 of 2 }
            - { label: "^(gross |taxable )?pay (in|from|for) this employment" }
            - { label: *this-job, column: &pay '(?<!to |[mp]aternity |parental |adoption )\bpay\b(?! and)' }
            - { label: '^(gross |taxable )?pay\b(?! and)', column: *this-job }
            - {
                label: '^(total |gross |taxable )*pay\b(?! and)',
                unless: &several-jobs "previous|this employment",
              }
        - box: SA102_b2
          negative_mark: R
          places: &p60-tax
            - { label: *this-job, position: 2 of 2 }
            - { label: "^(income )?tax (deducted |paid )?(in|from|for) this employment" }
            - { label: *this-job, column: &tax '\btax deducted|^(income )?tax\W*$' }
            - { label: *tax, column: *this-job }
            - { label: "^(total )?(income )?tax( deducted| paid|:|$)", unless: "previous|total for year" }

    - id: PensionP60
      title: *p60-title
      signs: ['\btax\b', "pension|annuity"]
      placed_by: [tax_year]
      names_source: always
      figures:
        - { box: SA100_TR3_b11, places: *p60-pay }
        - { box: SA100_TR3_b12, places: *p60-tax, negative_mark: R }

    - id: P45
      title: '\bP ?45\b|employee leaving'
      signs: ["leaving"]
      placed_by: [date]
      dates: ["leaving date", "date of leaving"]
      names_source: always
      # The this-employment boxes are filled in only where they differ from the totals to date.
      same_place: true
      figures:
        - box: SA102_b1
          places: [{ label: "pay in this employment" }, { label: "total pay to date" }]
        - box: SA102_b2
          places: [{ label: "tax in this employment" }, { label: "total tax to date" }]

    - id: FinalPayslipYTD
      title: "pay ?slip|pay advice|wage slip|net pay"
      # Its totals to date would include an earlier job's pay.
      never: ["previous (employment|pay)", "P45 (pay|gross)"]
      placed_by: [date]
      dates: ["pay(ment)? date", "date paid", "process date", '^date\b(?! of)']
      names_source: always
      figures:
        - box: SA102_b1
          places:
            - {
                label: '(taxable (pay|gross)|gross for tax) \(?(y?td|(year )?to date)|ytd taxable (pay|gross)',
              }
            - {
                label: "^(taxable (pay|gross)|gross for tax)",
                column: &to-date 'year to date|^(totals? )?(ytd\b|to date)|^(running|cumulative) totals?',
              }
            - { label: 'gross( pay)? \(?(y?td|(year )?to date)|ytd gross', unless: "taxable|pension" }
            - { label: "^(total )?gross( pay)?", column: *to-date, unless: "taxable|pension" }
        - box: SA102_b2
          places:
            - { label: '(?<!for )\btax( paid| deducted)? \(?(y?td|(year )?to date)|ytd tax\b' }
            - {
                label: '^((income |paye )?tax( paid| deducted)?\b(?! code| period| year)|paye$)',
                column: *to-date,
              }

    - id: P11D
      title: '\bP ?[1Il]{2}D\b'
      signs: ["benefits"]
      placed_by: [tax_year]
      names_source: always

    - id: TenancyLedger
      signs: ['\brent(s|al)?\b|\btenan(t|cy)|landlord|lodger']
      never: &utility-bill ['\bkWh\b', "meter reading"]
      placed_by: [period, entries]
      names_source: sometimes

    - id: LettingAgentStatements
      signs: ['\brent(s|al)?\b', '\bfees?\b|commission']
      never: *utility-bill
      placed_by: [period, entries, tax_year]
      names_source: sometimes

    - id: BankStatements
      signs:
        - 'sort code|\bIBAN\b|paid in|money in|debit.*credit|credit.*debit|^(?=.*date)(?=.*(amount|value|balance)).*(description|details|narrative|memo|payee|counter ?party|transaction|balance)'
      never: *utility-bill
      placed_by: [period, entries]

    - id: SalesRecords
      signs: ['\bsales\b|takings|invoice (no|number|date)']
      never: *utility-bill
      placed_by: [period, entries]

    - id: MortgageInterestCertificate
      signs:
        ['mortgage|\bloan\b', "interest (charged|paid)|(certificate|statement) of interest|total interest"]
      placed_by: [period, tax_year]
      names_source: sometimes

    - id: InterestCertificate
      signs: ["(certificate|statement) of interest|interest (certificate|statement|summary)"]
      never: ["mortgage"]
      placed_by: [tax_year]
      names_source: always

    - id: DividendVouchers
      signs: ["dividend", "voucher|confirmation|counterfoil"]
      placed_by: [date]
      dates: ["pay(ment|able)? date", "date (paid|of payment)"]
      names_source: sometimes

    - id: R185
      title: '\bR ?185\b|statement of income from (trust|estate)'
      placed_by: [tax_year]
      names_source: always
