# Papers from employers, and the forms that pension payers share with them.
---
reading:
  kinds:
    - id: P60
      title: '\bP ?6[0O]\b|end of (tax )?year certificate|certificate of pay,? (and )?(income )?tax'
      marks:
        strong:
          - "end of (tax )?year certificate|certificate by employer"
          - "(in|from) (this|previous) (employment|pension)|total for (the )?year"
          - "final tax code"
        weak: ["tax year|year (to|end)", '\btax (deducted|paid)', "PAYE ref", '\bpay\b.*\btax\b|total pay']
        against:
          ['\bnet pay\b(?! arrange)', "leaving date|date of leaving", 'box \d.*P60|from your P45 or P60']
      never: ['\bnet pay\b(?! arrange)']
      placed_by: [tax_year]
      holders: &employee
        - "^(employee|pensioner|annuitant|member|director)('s)?( full)?( name| details)?(?=:|$)"
      issuers: &employer
        - '^(\d+ )?(your )?(employer|company|organisation|pension (provider|payer)|payer|paying office)(''s)?( full)?( name)?( (and|&) address)?( \(.*\))?(?=:|$| .*(ltd|limited|plc|llp)$)'
        - "^name (and address )?of (your )?(employer|payer)"
      names_source: always
      # The form shows previous, this-employment and total pay. The return takes this employment's.
      workings: &p60-workings
        previous_pay:
          places:
            - { label: &last-job "^(in |from )?previous (employment|job)", position: 1 of 2 }
            - { label: "^(total |gross |taxable )*pay (in|from) previous (employment|job)" }
            - { label: &pay-row '^(gross |taxable )?pay\b(?! and)', column: *last-job }
        total_pay:
          places:
            - { label: &all-jobs "^total for (the )?year", position: 1 of 2 }
            - { label: *pay-row, column: *all-jobs }
      figures:
        - box: SA102_b1
          places: &p60-pay
            - {
                label: "^(total )?taxable (pay|earnings|pension) ((in|from|for) |[-–(] ?)?this (employment|job)",
              }
            - {
                label: &this-row "^(in )?(this|current) (employment|pension|job)",
                column: '^taxable (pay|earnings)\W*$',
              }
            - { label: *this-row, column: '^(gross )?pay\W*$' }
            - { label: &this-job "(this|current) (employment|pension|job)", position: 1 of 2 }
            - {
                label: "^(total |gross )*(pay|earnings|pension) (for the (tax )?year )?((in|from|for) |[-–(] ?)?(this|current) (employment|job)",
              }
            - { label: "^(in )?this employment:? ?[-–]? ?(total |taxable )?pay" }
            - {
                label: *this-job,
                column: &pay '(?<!to |[mp]aternity |parental |adoption )\b(pay|pension paid)\b(?! and)|^pension\W*$',
              }
            - { label: "^taxable pay", column: *this-job }
            - { label: *pay-row, column: *this-job }
            - {
                label: '^(total |gross )*(pay|earnings)\b(?! and)',
                section: &own-part "^(in )?this employment",
              }
            - {
                label: "^(total )?taxable (pay|earnings|income|pension)|^pay for tax",
                unless: &several-jobs '(prev(ious|\.)?|former|earlier|prior|last|other) (employ|job|pay)|brought forward|P45 (pay|gross)',
              }
            - {
                label: '^(total |gross )*(pay\b(?! and| date| period)|earnings\W*$|(pension|annuity)( income| payments?| paid)?( (in|for) (the )?(tax )?year)?\W*$)',
                unless: *several-jobs,
              }
        - box: SA102_b2
          negative_mark: R
          places: &p60-tax
            - { label: *this-row, column: '^(income )?tax( deducted| paid)?\W*$' }
            - { label: *this-job, position: 2 of 2 }
            - {
                label: "^(total )?(income )?tax (deducted |paid |taken off )?((in|from|for) |[-–(] ?)?(this|current) (employment|job)",
              }
            - { label: "^(in )?this employment:? ?[-–]? ?(total |income )?tax" }
            - { label: *this-job, column: &tax '\btax (deducted|paid)|^(income |paye )?tax\W*$' }
            - { label: *tax, column: *this-job }
            - { label: *tax, section: *own-part }
            - {
                label: '^(total )?(income |paye )?tax( deducted| paid| taken| withheld|\W*$)',
                unless: *several-jobs,
              }
        - box: SA100_TR5-student-loan_b2
          optional: true
          places: [{ label: "^student loan (deductions?|repayments?)" }]
        - box: SA100_TR5-student-loan_b3
          optional: true
          places: [{ label: "^post-?graduate loan (deductions?|repayments?)" }]
      sections: "^(in )?(this|previous) employment|^total for|^national insurance contributions"
      checks: [SA102_b2 <= SA102_b1, previous_pay + SA102_b1 = total_pay, SA102_b1 <= total_pay]

    - id: PensionP60
      like: P60
      marks: &pension-marks
        strong: ['pensioner|annuitant|this pension\b|(pension|annuity) (paid|income|payments?)\b|drawdown']
      signs: &pension-signs ["pension|annuit|retire|drawdown"]
      never: ['\bnet pay\b(?! arrange)']
      placed_by: [tax_year]
      holders: *employee
      issuers: *employer
      names_source: always
      workings: *p60-workings
      figures:
        - { box: SA100_TR3_b11, places: *p60-pay }
        - { box: SA100_TR3_b12, places: *p60-tax, negative_mark: R }
      sections: "^(in )?(this|previous) employment|^total for"
      checks:
        [SA100_TR3_b12 <= SA100_TR3_b11, previous_pay + SA100_TR3_b11 = total_pay, SA100_TR3_b11 <= total_pay]

    - id: P45
      title: '\bP ?45\b(?! (pay|gross|tax))|employee leaving work'
      marks:
        strong: ["leaving date|date of leaving|date left|last day of employment", "employee leaving work"]
        weak: ['\bpart (1A|2|3)\b', "(pay|tax) to date", "week 1 ?/ ?month 1", "PAYE ref"]
        against: ['\bnet pay\b', "end of year certificate"]
      placed_by: [date]
      dates: &leaving ["(?<!at )leaving date", "date of leaving|date left|last day of employment|left on"]
      holders: *employee
      issuers: *employer
      names_source: always
      # The this-employment boxes are filled in only where they differ from the totals to date.
      same_place: true
      workings: &p45-workings
        pay_to_date: { places: [{ label: &p45-total "(total|taxable) pay to date|^pay to date" }] }
      figures:
        - box: SA102_b1
          places: &p45-pay
            - { label: "pay (in|from|for) this (employment|job)" }
            - { label: *p45-total, unless_amount: &earlier-pay '^prev(ious|\.)? .*\b(pay|gross)\b' }
        - box: SA102_b2
          places: &p45-tax
            - { label: "tax (paid |deducted )?(in|from|for) this (employment|job)" }
            - { label: "(total |^)tax (paid |deducted )?to date", unless_amount: *earlier-pay }
      checks: [SA102_b2 <= SA102_b1, SA102_b1 <= pay_to_date]

    - id: PensionP45
      like: P45
      marks: *pension-marks
      signs: *pension-signs
      placed_by: [date]
      dates: *leaving
      holders: *employee
      issuers: *employer
      names_source: always
      same_place: true
      workings: *p45-workings
      figures:
        - { box: SA100_TR3_b11, places: *p45-pay }
        - { box: SA100_TR3_b12, places: *p45-tax }
      checks: [SA100_TR3_b12 <= SA100_TR3_b11, SA100_TR3_b11 <= pay_to_date]

    - id: FinalPayslipYTD
      title: "pay ?slip|pay (advice|statement)|(wage|salary) (slip|advice)|(statement of earnings|earnings statement)"
      marks:
        strong:
          [
            '\bnet (pay|payable|wages?|salary)\b|take.home',
            'year.to.date|\by?td\b|to date\b|cumulative|running totals',
          ]
        weak:
          - "tax code"
          - '\b(tax|pay) (period|month|week)|pay(ment)? (date|day|method)'
          - '\bdeductions\b'
          - '\b(basic|salary|gross pay|taxable pay)\b'
          - 'national insurance|\bN\.?I\.?(C|\b)'
        against: ["construction industry|subcontractor", "end of year certificate|employee leaving work"]
      placed_by: [date]
      dates:
        - '\bpay(ment)? ?(date|day)|date (paid|of payment)|paid on|^paid(:|$| (?=\d))'
        - "process(ing|ed)? date|payslip date"
        - '^date\b(?! (of|joined|started))'
        - "(period|month|week) end(ing|ed)?( date)?"
      holders: *employee
      issuers: *employer
      names_source: always
      workings:
        most_taxable:
          places:
            [
              {
                label: &taxable "^(total )?(taxable (pay|gross|earnings|income)|gross (for tax|taxable)|pay for tax)",
                take: largest,
              },
            ]
      # A joiner's totals to date include the last job's pay, unless the payslip says that they do not.
      figures:
        - box: SA102_b1
          places:
            - {
                label: '^(taxable (pay|gross)|gross for tax).{0,12}this emp|^this emp\w*\.? (taxable (pay|gross)|pay)',
              }
            - { label: *taxable, column: &this-job-only '^(?!.*(pay|tax|gross)\b).*this (employment|job)' }
            - {
                label: '^(total )?(taxable( pay| gross| earnings| income)?|gross (for tax|taxable)( pay)?|pay for tax) [-–(]? ?(y\.?t\.?d|td|(year )?to date|this (tax )?year)|^(ytd|cumulative|year to date) taxable',
                unless_amount: &brought-forward '^(prev(ious|\.)? |P45 |pay (from|in) previous|b/?fwd|brought forward).*\b(pay|gross|tax|taxable|employment|employer)\b|^(pay|tax|gross)\b.*\b(prev(ious)?|P45|b/?fwd|brought forward)',
              }
            - {
                label: *taxable,
                column: &to-date '^(tax )?year.to.date|^(totals? |balances )?\(?(ytd\b|to date|year.to.date)|^(running|cumulative)( totals?| figures|s?$)|^this (tax )?year',
                unless_amount: *brought-forward,
              }
            - {
                label: *to-date,
                column: '^taxable( pay| gross| earnings)?\W*$',
                unless_amount: *brought-forward,
              }
            - {
                label: *taxable,
                take: largest,
                says: &has-totals 'to.date|\by?td\b|cumulative|running total|this (tax )?year',
                unless_amount: *brought-forward,
              }
            - {
                label: '^(total )?gross( pay| earnings)? [-–(]? ?(y\.?t\.?d|td|(year )?to date)|^ytd gross|^(total )?(pay|earnings) (ytd|to date)',
                unless: &not-all-taxed "taxable|for tax|pension|sacrifice",
                unless_amount: *brought-forward,
              }
            - {
                label: "^(total )?gross( pay)?",
                column: *to-date,
                unless: *not-all-taxed,
                unless_amount: *brought-forward,
              }
        - box: SA102_b2
          places:
            - { label: '^tax( paid| deducted)?\b.{0,12}this emp|^this emp\w*\.? tax\b' }
            - {
                label: &tax-paid '^(total )?((income |paye )?tax( paid| deducted)?|paye)\W*$',
                column: *this-job-only,
              }
            - {
                label: '^(total )?((income |paye )?tax|paye)( paid| deducted)? [-–(]? ?(y\.?t\.?d|td|(year )?to date|this (tax )?year)|^(ytd|cumulative|year to date) (income )?(tax|paye)\b',
                unless_amount: *brought-forward,
              }
            - { label: *tax-paid, column: *to-date, unless_amount: *brought-forward }
            - { label: *to-date, column: *tax-paid, unless_amount: *brought-forward }
            - { label: *tax-paid, take: largest, says: *has-totals, unless_amount: *brought-forward }
      checks: [0 <= SA102_b2, SA102_b2 <= SA102_b1, most_taxable <= SA102_b1]

    - id: P11D
      title: '\bP ?[1Il]{2} ?D\b(?! ?\(b\)| value)|^(return of |statement of )?expenses (and|&) benefits'
      marks:
        strong: ["cash equivalent", "expenses (and|&) benefits|benefits? in kind"]
        weak: ["made good", "PAYE ref", "medical|company car|cars and car fuel", '\bbenefits?\b']
        against: ['P11D ?\(b\)(?! ?\w* ?(form|return))', '\bnet pay\b', "from your form P11D"]
      placed_by: [tax_year]
      holders: *employee
      issuers: *employer
      names_source: always
      sections: '^([A-N]\b[ .):-]*|section [A-N]\b.*)(assets|payments|vouchers|living|mileage|cars?|vans?|interest|private|qualifying|services|other|expenses|$)|^(private (medical|health)|company (car|van)|(car|van) fuel|living accom|total (of all )?benefits)'
      # The official form has a section for each benefit. A substitute lists them, a row each.
      workings:
        cars:
          places:
            - { label: "cash equivalent.* of all cars|all cars made available" }
            - {
                label: &car '^((section )?F\W+)?(company )?cars?\b(?! (and|&|fuel|allowance|make|reg))',
                column: &benefit "cash equivalent|taxable (value|amount|benefit)|benefit (value|amount)|relevant amount",
                take: last,
              }
            - {
                label: &value "^(total )?(cash equivalent|taxable (value|amount|benefit)|relevant amount)(?!.*fuel)",
                section: '^((section )?F\W+)?(company )?cars?\b(?! fuel)',
              }
            - { label: '^((section )?F\W+)?(company car|car benefit|cars?\W*$)(?!.*(fuel|price))' }
        vans:
          places:
            - { label: "cash equivalent(?!.*fuel).* of all vans" }
            - {
                label: &van '^((section )?G\W+)?(company )?vans?\b(?! (and|&|fuel))',
                column: *benefit,
                take: last,
              }
            - { label: *van }
        car_fuel:
          places:
            - { label: "total cash equivalent.* fuel for all cars|fuel for all cars" }
            - {
                label: &fuel '^((section )?F\W+)?(company )?(car |private )?fuel( benefit)?\b(?! (type|for all))',
                column: *benefit,
                take: last,
              }
            - { label: "^cash equivalent.* fuel", unless: "fuel for all vans" }
            - { label: *fuel }
        van_fuel: { places: [{ label: "fuel for all vans|^van fuel" }] }
        vouchers:
          places:
            - { label: &vouchers '^((section )?C\W+)?(gift )?vouchers', column: *benefit, take: last }
            - { label: *value, section: *vouchers }
            - { label: *vouchers }
        mileage:
          places:
            - { label: *value, section: &mileage '^((section )?E\W+)?(excess )?mileage' }
            - { label: *mileage }
        loans:
          places:
            - {
                label: &loans '^((section )?H\W+)?(interest.free|low.interest|beneficial).*loans?',
                column: *benefit,
                take: last,
              }
            - { label: *value, section: *loans }
            - { label: *loans }
        other:
          places:
            - {
                label: &other '^((section )?M\W+)?(other (items|benefits)|gym|subscriptions|professional (fees|subs))',
                column: *benefit,
                take: last,
              }
            - { label: *value, section: *other }
            - { label: *other }
        total:
          {
            places:
              [
                {
                  label: '^total( (of all |taxable |value of )?benefits.*| cash equivalents?)?\W*$',
                  take: last,
                },
              ],
          }
      figures:
        - { box: SA102_b9, optional: true, sum: "cars? + vans?" }
        - { box: SA102_b10, optional: true, sum: "car_fuel? + van_fuel?" }
        - box: SA102_b11
          optional: true
          places:
            - {
                label: *value,
                section: &medical '^((section )?I\W+)?(private )?(medical|health ?care|health (insurance|cover)|dental)',
              }
            - { label: *medical, column: *benefit, take: last }
            - { label: *medical }
        - { box: SA102_b12, optional: true, sum: "vouchers? + mileage?" }
        - box: SA102_b13
          optional: true
          places:
            - { label: *value, section: &assets '^((section )?[AL]\W+)?assets (transferred|placed)' }
            - { label: *assets, column: *benefit, take: last }
        - box: SA102_b14
          optional: true
          places:
            - { label: *value, section: &home '^((section )?D\W+)?(living )?accommodation' }
            - { label: *home, column: *benefit, take: last }
            - { label: *home }
        - { box: SA102_b15, optional: true, sum: "loans? + other?" }
        - box: SA102_b16
          optional: true
          places:
            - { label: "^taxable payment", section: &expenses '^((section )?N\W+)?expenses? payments' }
            - { label: *expenses }
      checks:
        - "SA102_b9? + SA102_b10? + SA102_b11? + SA102_b12? + SA102_b13? + SA102_b14? + SA102_b15? + SA102_b16? = total"

    - id: PayrolledBenefitsStatement
      title: "payrolled benefits?|benefits? .{0,20}payrolled"
      marks:
        strong: ["payrolled|taxed through (the |your )?(payroll|pay)"]
        weak: ["cash equivalent", "tax year", "medical|company car"]
        against: ['\bnet pay\b']
      placed_by: [tax_year, issued]
      holders: *employee
      issuers: *employer
      names_source: always

    - id: TipsRecord
      title: '\b(record|log|diary) of .{0,10}tips|\btips (record|log|diary|received|summary)|^tips( and gratuities)?( 20.*)?$'
      marks:
        {
          strong: ['gratuit|\btronc\b|cash tips'],
          weak: ['\btips\b', '\b(shift|total)\b'],
          against: ['\bnet pay\b'],
        }
      free_form: true
      placed_by: &own-record [period, tax_year, entries, issued]
      names_source: sometimes

    - id: EmploymentExpenseRecords
      title: '(work|job|employment) expenses|\bP ?87\b|professional (subscription|membership|registration)'
      marks:
        {
          weak: ["subscription|membership", "uniform|laundry|tools", "reimburs", '\btotal\b'],
          against: ['\bnet pay\b', "cash equivalent"],
        }
      free_form: true
      needs_review: true
      placed_by: *own-record

    - id: TerminationLetter
      title: "settlement (agreement|letter)|redundancy (letter|notice|payment|statement|settlement)|(notice|confirmation) of redundancy|termination (of employment|payment)"
      marks:
        strong: ["ex.gratia|in lieu of notice|statutory redundancy"]
        weak: ["redundan", "terminat", "£30,000"]
        against: ['\bnet pay\b']
      placed_by: [date, issued]
      dates: ["termination date|employment (will )?(end|terminate)(s|ed|d)? on|last day of employment"]

    - id: ShareSchemeRecords
      title: 'share (scheme|plan|award|option)s?\b|(release|vesting|exercise) (confirmation|statement|notice)'
      marks:
        {
          strong: ['\b(RSUs?|SAYE|ESPP|EMI|CSOP)\b|restricted stock|sharesave'],
          weak: ['\bvest(ed|ing)?\b', "(grant|exercise|award) (date|price)", "market value"],
        }
      free_form: true
      needs_review: true
      placed_by: [issued, tax_year]
      dates: ["(vest(ing)?|release|exercise) date"]

    - id: CloseCompanyRecords
      title: "record of shares|register of (members|shareholders)|share certificate|confirmation statement"
      marks:
        { weak: ["ordinary shares", "company (number|no)", "shareholding|registered holder|share capital"] }
      free_form: true
      needs_review: true
      placed_by: [tax_year, issued]

    - id: CodingNotice
      title: 'tax code notice|coding notice|notice of coding|your tax code for|^P2\b'
      marks:
        {
          strong: ["how we worked out|tax.free amount"],
          weak: ["personal allowance", "tax code", "HM Revenue|HMRC"],
        }
      placed_by: [tax_year, issued]
