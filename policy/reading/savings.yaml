# Interest, dividends, pensions and state benefits.
---
reading:
  kinds:
    - id: InterestCertificate
      title: '(certificate|statement|summary|confirmation|advice) of (\w+ ){0,2}interest|interest (paid |earned |received )?(certificate|statement|summary|advice)|(tax|section 975) certificate|certificate of (tax deduct|deduction of)|(annual|year.end|tax year) (tax |savings )?summary'
      marks:
        strong:
          [
            'gross interest|interest \(?(paid )?gross|(credit|total|net) interest|interest (earned|credited|received|paid to you|we.ve paid|we paid)|in interest\b',
          ]
        weak:
          - '\binterest\b'
          - "tax (deducted|taken)|deduct(ing|ion of) (income )?tax"
          - "saver|savings|deposit|bond"
          - "tax year|6(th)? apr|0?6/0?4/"
        against:
          - "mortgage|interest charged|borrower|student loan"
          - "dividend (voucher|confirmation|payable|per share)"
          - 'money (in|out)\b|paid (in|out)\b.*balance'
          - '\brent(al)?\b'
          - 'withholding tax|[$€] ?\d|\b(USD|EUR)\b'
      signs: ['\binterest\b']
      # An ISA's interest is tax-free, and a consolidated certificate has dividends as well.
      never:
        [
          '^((account|product)( type| name)?:? )?((?!not|exclud|any)[\w-]+ ){0,4}ISA( \w+){0,2}$',
          '\bdividends?\b.*\d\.\d\d',
        ]
      placed_by: [tax_year]
      whole_year: true
      has_account: true
      names_source: always
      workings:
        gross:
          places:
            - { label: "^total (amount of )?(gross|credit) interest|^total interest.*(gross|before tax)" }
            - {
                label: &total '^(grand )?totals?\b',
                column: &gross 'gross( interest| amount)?\b(?! rate)|^(credit )?interest( paid| earned| received| credited)?( \(£\))?$',
              }
            - { label: "^total (amount of )?interest(?!.*(net|after))" }
            - {
                label: 'gross (credit )?interest(?! rate)|interest.{0,20}(gross|before tax)|^gross( amount)?( paid)?\W*$',
              }
            - {
                label: '(?<!net )\binterest (amount|earned|credited|received|paid|added|of$|we.ve paid|we paid|you earned|totalling)(?!.*(net|after))|^(credit )?interest\W*$|(we.ve paid|we paid|you.ve earned|you earned)( you)?$',
              }
            - { label: "^{date}", column: *gross, take: entries }
        tax:
          unsigned: true
          places:
            - {
                label: *total,
                column: &tax '^(total |less |income |uk )*tax( deducted| paid| taken( off)?| withheld)?\W*$',
              }
            - { label: *tax }
        net:
          places:
            - { label: *total, column: &net '^(total )?net( interest| amount)?\b' }
            - { label: *net }
      figures:
        - { box: SA100_TR3_b2, when: "tax? = 0", sum: gross }
        - { box: SA100_TR3_b1, when: "0 < tax?", sum: gross - tax }
      checks: ["gross - tax? = net"]

    - id: DividendVouchers
      title: "dividend (tax )?(vouchers?|confirmation|certificate|statement|advice|counterfoil|notification|payment|summary)|tax voucher|(notice|confirmation|statement) of dividend|^(interim|final|special) dividend"
      marks:
        strong:
          [
            "per (ordinary )?share|dividend rate",
            "dividend (payable|paid|amount)|(total|net|gross) dividend|(interim|final) dividend",
          ]
        weak:
          [
            '\bdividends?\b',
            "shareholder|holding|shares held|ordinary shares",
            "record date|payment date|date of payment",
          ]
        against:
          [
            'withholding tax|\$ ?\d|€ ?\d|\bUSD\b',
            'money (in|out)\b|sort code.*balance',
            "board (meeting|minutes)|minutes of",
          ]
      placed_by: [date, tax_year]
      dates:
        - '\bpay(ment|able)? date|date (paid|payable|of payment)|(paid|payable) on|^(paid|payable)(:| (?=\d))'
        - '^(dividend |voucher )?date\b(?! of)'
      holders: ["^(registered |name of )?(share ?holder|holder|member|investor|payee)('s)?( name)?(?=:|$)"]
      issuers: ["^(company|security|issuer)( name)?(?=:|$)"]
      names_source: always
      workings:
        shares:
          {
            number: true,
            places:
              [
                {
                  label: '^((number|no\.?) of (ordinary )?shares( held)?|(ordinary )?shares held|(share)?holding)\W*$',
                },
              ],
          }
        rate:
          {
            number: true,
            places:
              [{ label: '^((dividend|rate|amount) per (ordinary )?share|(dividend )?rate)( \(£\))?:?$' }],
          }
      checks: [shares * rate = SA100_TR3_b4]
      figures:
        - box: SA100_TR3_b4
          places:
            - { label: "^total (uk |net |cash |gross )?dividends?(?! (per|rate|declared))" }
            - {
                label: *total,
                column: &dividend '^(net |gross |cash )?(dividends?|amount)( amount| payable| paid| payment| received)?( \(?£\)?)?\W*$',
              }
            - {
                label: "^(net |gross |cash )?dividends? (amount|payable|paid|payment|received|due)(?! (date|per|on|to))|^(net|gross|cash) dividend(?! (per|rate))|^amount of (the )?dividend",
              }
            - {
                label: '^(net |total )?(amount|payment)( payable| paid| amount| due| credited)?( \(£\))?\W*$|^total( paid| payable)?\W*$',
              }
            - {
                label: '^((interim|final) )?dividend\W*$|dividend (of|totalling|amounting to)$|(sum|total|payment) of$',
              }

    - id: StatePensionLetter
      title: "^(about )?your (new )?state pension|state pension (letter|statement|award|increase|uprating|entitlement)|general increases? in benefits|^the pension service"
      marks:
        strong: ['\bstate pension\b', 'pension service|department for work|\bDWP\b']
        weak: ["(each|a|per|every) week|weekly"]
        against:
          [
            "forecast|could get|most you can",
            'money (in|out)\b',
            "winter fuel payment (is|of|will)",
            "end of year certificate",
          ]
      signs: ["state pension"]
      placed_by: [tax_year, issued]
      tax_years:
        ['\b(from|starting|beginning|commencing|on)( monday)? (\d\d?(st|nd|rd|th)? )?april (?<starts>20\d\d)']

    - id: PensionContributionStatement
      title: 'contributions? (statement|certificate|summary|history|confirmation)|(statement|certificate|summary|confirmation) of (\w+ ){0,2}contributions|^(your )?(annual )?(personal )?(pension|sipp) (annual )?statement|^your pension contributions|(payments|paid) (in)?to your (\w+ )?(pension|sipp)'
      marks:
        strong:
          [
            "tax relief|relief at source",
            "(gross|net|personal|your|member) (contributions?|payments?)|you (have )?paid",
          ]
        weak: ['\bpension\b|\bSIPP\b', '\bcontributions?\b', "(plan|policy) (number|no)"]
        against: ['\bnet pay\b(?! arr)', "gift aid|donation", "pension input", "end of year certificate"]
      signs: ['pension|\bSIPP\b|retirement']
      # Contributions through a net pay arrangement or salary sacrifice have had their relief.
      never: ["net pay arrangement|salary (sacrifice|exchange)"]
      placed_by: [tax_year, period]
      holders: ["^(member|planholder|investor)('s)?( name)?(?=:|$)"]
      whole_year: true
      has_account: true
      workings:
        paid:
          places:
            - {
                label: *total,
                column: &net-paid "^(total )?((your |personal |member )?net (personal |member )?(contributions?|payments?|amount)|(your|personal|member) (contributions?|payments?)(?!.*(gross|includ))|(amount |contributions? |payments? )?(you (have )?paid|paid (in )?by you))",
              }
            - { label: *net-paid }
        relief:
          places:
            - { label: *total, column: &relief "^(total |plus )?(basic.rate )?(tax relief|relief at source)" }
            - { label: *relief }
      figures:
        - box: SA100_TR4_b1
          places:
            - {
                label: *total,
                column: &gross-paid '^(total )?(your |personal |member )?gross( personal| member)?( contributions?| payments?| amount|\W*$)(?!.*employer)|^(?!.*employer).*contributions?.{0,12}(\(gross\)|including (basic.rate )?tax relief)',
              }
            - { label: *gross-paid }
          sum: paid + relief
      checks: [paid + relief = SA100_TR4_b1]

    - id: PensionSavingsStatement
      title: "pension savings statement|annual allowance statement"
      marks: { strong: ["pension input"], weak: ["annual allowance", "tax year"] }
      placed_by: [tax_year, issued]

    - id: TaxableBenefitStatement
      title: 'taxable (state )?benefits?\b|\bP ?(60|45) ?\(?(U|ESA)\b'
      marks:
        strong:
          ["jobseeker|employment and support allowance|carer.s allowance|incapacity benefit|bereavement"]
        weak: ['department for work|\bDWP\b|jobcentre']
        against: ["cash equivalent|PAYE ref|medical"]
      placed_by: [tax_year, period, issued]

    - id: WinterFuelLetter
      title: "winter (fuel|heating) payment"
      marks:
        {
          weak:
            [
              'department for work|\bDWP\b|social security scotland',
              "heating|qualifying week",
              "(will|have) (get|pay|paid)|paid",
            ],
          against: ['money (in|out)\b'],
        }
      placed_by: [issued, tax_year]

    - id: ChildBenefitRecord
      title: '^(your |record of )?child benefit\b|child benefit (award|entitlement|payments|statement)'
      marks:
        {
          weak:
            ["eldest|additional child|children", "(a|per|each) week|weekly", "HM Revenue|HMRC", "tax year"],
          against: ['money (in|out)\b|sort code'],
        }
      free_form: true
      placed_by: [tax_year, period, issued]

    - id: StudentLoanStatement
      title: "student loans? (annual )?(statement|balance|summary)|student loans company"
      marks:
        {
          weak: ['\bplan [1245]\b|postgraduate', "repayments?", "balance"],
          against: ['\bnet pay\b', "end of year certificate"],
        }
      placed_by: [tax_year, period, issued]

    - id: GiftAidRecord
      title: "gift aid|donations? (receipt|history|summary|statement|record)"
      marks:
        {
          strong: ['\bdonat(ed|ions?)\b'],
          weak: ["charit", "gift aid"],
          against: ['money (in|out)\b|sort code.*balance', '\bnet pay\b'],
        }
      signs: ["gift aid"]
      free_form: true
      placed_by: [tax_year, period, date, entries, issued]
      dates: ["donation date|date of donation"]
      holders: ["^donor( name)?(?=:|$)"]

    - id: ChargeableEventCertificate
      title: "chargeable event"
      marks:
        {
          strong: ["(amount of|chargeable) (the )?gain|tax treated as paid"],
          weak: ["policy (number|no)", "surrender|maturity", "number of (complete )?years"],
        }
      placed_by: [date, tax_year, issued]
      dates: ["date of (the )?(chargeable )?event|event date"]
      names_source: sometimes

    - id: ForeignIncomeStatements
      title: '\b1042-?S\b|\b1099-?(DIV|INT)\b|(overseas|foreign) (income|dividends?|interest|pension)|statements? of overseas'
      marks:
        strong: ['withholding tax|tax withheld|\bNRA\b', '[$€] ?\d|\b(USD|EUR|CHF|AUD|CAD)\b']
        weak: ["dividend|interest|pension", "exchange rate|gross (income|amount)"]
        against: ['\binvoice\b']
      free_form: true
      placed_by: [tax_year, period, date, entries, issued]
      dates: ['\bpay(ment|able)? date|date paid']
      names_source: sometimes

    - id: ForeignTaxProof
      title: "(foreign|overseas) tax (paid|certificate|receipt)|tax paid abroad|withholding tax certificate|certificate of (tax )?withh"
      marks: { weak: ['[$€] ?\d|\b(USD|EUR)\b', "tax (paid|withheld)", "tax (authority|office|year)"] }
      free_form: true
      needs_review: true
      placed_by: [tax_year, period, issued]

    - id: OtherForeignIncomeRecords
      title: "other (overseas|foreign) income|offshore (fund|trust)|excess reportable income"
      marks: { weak: ["reporting fund|distribution", "overseas|foreign|offshore"] }
      free_form: true
      needs_review: true
      placed_by: [tax_year, period, issued]
