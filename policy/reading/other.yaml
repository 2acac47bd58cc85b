# Trusts, reliefs, gains and residence. These papers are sorted and dated, and give no figures.
---
reading:
  kinds:
    - id: R185
      title: '\bR ?185\b|statement of (trust|estate|income from (a )?(trusts?|estates?))'
      marks:
        {
          strong: ["beneficiar(y|ies)"],
          weak:
            [
              "trustees?|personal representative|executor",
              "tax (paid|credit)",
              "net (amount|payment)",
              "tax year|year end",
            ],
        }
      placed_by: [tax_year]
      holders: ["^(full name of (the )?)?beneficiary('s)?( name)?(?=:|$)"]
      issuers: ["^((full )?name of (the )?)?(trust|estate|deceased)( name)?(?=:|$)"]
      names_source: always

    - id: EISCertificate
      title: '\bEIS ?[35]\b|\bEIS certificate|(?<!seed )enterprise investment scheme'
      marks: &subscription
        strong: ["amount subscribed|unique investment reference"]
        weak: ["shares (were )?issued|date of issue", "relief", "termination date", "certif"]
      placed_by: [issued]
      dates:
        &shares-issued ["date (the )?shares (were )?issued|date of (share )?(issue|allotment)|allotment date"]
      holders: &investor ["^(name of )?(investor|subscriber|shareholder)('s)?( name)?(?=:|$)"]
      # The shares' date, and any carry back, decide the year of the relief.
      needs_review: true

    - id: SEISCertificate
      title: '\bSEIS ?3\b|\bSEIS certificate|seed enterprise investment scheme'
      marks: *subscription
      placed_by: [issued]
      dates: *shares-issued
      holders: *investor
      needs_review: true

    - id: VCTCertificate
      title: '\bVCT\b.{0,20}certificate|venture capital trust'
      marks:
        {
          strong: ["amount subscribed|allot(ted|ment)"],
          weak: ["relief", '\bVCT\b', "certif"],
          against: ["dividend (voucher|confirmation)"],
        }
      placed_by: [date, issued]
      dates: *shares-issued
      holders: *investor

    - id: AdditionalInformationRecords
      title: "less common income|accrued income|deeply discounted|qualifying loan interest|maintenance (order|payments)"
      marks: { weak: ["gilt|securities", "relief", "tax year"] }
      free_form: true
      needs_review: true
      placed_by: [tax_year, period, issued]

    - id: MiscellaneousIncomeRecords
      title: "casual (earnings|income)|(miscellaneous|other) income (records?|log|statement)|royalty statement"
      marks: { weak: ["commission|royalt|one.off|freelance", '\btotal\b', "tax year"] }
      free_form: true
      needs_review: true
      placed_by: [tax_year, period, entries, issued]

    - id: MarriageAllowanceDetails
      title: "marriage allowance|spouse.s or civil partner.s details"
      marks: { weak: ["spouse|civil partner", "date of (marriage|birth)", "transfer"], against: ["tax code"] }
      free_form: true
      needs_review: true
      placed_by: [tax_year, issued]

    - id: GiftValuation
      title: "^valuation( (report|letter|certificate|of .*))?$|(market|red book|share) valuation"
      marks:
        {
          strong: ["(open )?market value"],
          weak: ['\bRICS\b|surveyor|valuer', "valuation date|as at", "capital gains|gift"],
        }
      free_form: true
      needs_review: true
      placed_by: [issued]
      dates: ["valuation date|date of valuation|as at"]
      names_source: sometimes

    - id: SaleContract
      title: "completion statement|contract (note|for (the )?sale|of sale)|sale contract|trade confirmation"
      marks:
        strong: ['sale (price|proceeds|of)\b|(net|gross) proceeds|\b(you|we have) sold\b|^(sell|sold|sale)\b']
        weak: ["completion|settlement date", "seller|vendor", "consideration|estate agent|redemption"]
        against: ['purchase of\b|stamp duty|\b(you|we have) bought\b|^(buy|bought)\b']
      signs: ['\b(sale|sold|sell|seller|vendor)\b']
      free_form: true
      # A sale falls in the year of its contract, which can be the year before completion.
      placed_by: [date, issued]
      dates: &deal-dates
        - "(exchange|contract|trade|deal|bargain) date|date of (exchange|contract|sale|purchase)|exchanged on"
        - "completion( date)?|completed on"
      names_source: sometimes

    - id: PurchaseRecords
      title: "completion statement|contract note|trade confirmation|purchase (records?|contract)|^SDLT ?5"
      marks:
        strong:
          ['purchase (price|of)\b|\b(you|we have) bought\b|^(buy|bought|purchase)\b', 'stamp duty|\bSDLT\b']
        weak: ["completion|settlement date", "buyer|purchaser", "consideration|land registry"]
        against: ['sale (price|proceeds|of)\b|\b(you|we have) sold\b|^(sell|sold)\b']
      signs: ['\b(purchase[dr]?|bought|buy|buyer)\b']
      free_form: true
      placed_by: [issued]
      dates: *deal-dates
      names_source: sometimes

    - id: PropertyDisposalReturn
      title: "capital gains tax on UK property|60.day (property )?return|property disposal return"
      marks:
        {
          weak:
            [
              "(return|submission|payment) reference",
              "completion date|date of (disposal|completion)",
              "tax (due|to pay)",
              "submitted",
            ],
        }
      placed_by: [tax_year, date, issued]
      dates: ["date of disposal|disposal date|exchange"]
      names_source: sometimes

    - id: CryptoTransactionHistory
      title: "crypto(currency|assets?)? (transaction|tax|trade)"
      marks:
        {
          strong: ['\b(BTC|ETH|bitcoin|ethereum)\b'],
          weak: ["wallet|exchange|staking", '\b(buy|sell)\b', "transaction"],
        }
      free_form: true
      placed_by: [tax_year, period, entries, issued]

    - id: CapitalGainsComputation
      title: 'capital gains?( tax)? (computation|calculation|report|summary)|\bCGT (computation|calculation|report)'
      marks: { weak: ["proceeds", "allowable costs?", "annual exempt", 'section 104|\bgain\b'] }
      free_form: true
      placed_by: [tax_year, period, issued]

    - id: ResidenceLog
      title: "days (spent )?in the UK|(residence|travel) (log|diary|record)|UK day count"
      marks: { weak: ["arriv", "depart", "midnights|work ?days", "tax year"] }
      free_form: true
      needs_review: true
      placed_by: [tax_year, period, issued]

    - id: RemittanceRecords
      title: "remittances? (to the UK|records?|log|basis)|money brought (in)?to the UK"
      marks: { weak: ["clean capital|mixed fund", "remitted|transferred", "overseas|offshore", "tax year"] }
      free_form: true
      needs_review: true
      placed_by: [tax_year, period, issued]

    - id: ResidenceCertificate
      title: "certificate of (tax |fiscal )?residen(ce|cy)|tax residen(ce|cy) certificate"
      marks: { weak: ["double taxation|treaty|convention", "resident (of|in)", "certif(y|ies)"] }
      needs_review: true
      placed_by: [tax_year, period, issued]

    # It has no marks of its own: it is a ReturnPage of `not_evidence` that is filled in for the year before.
    - id: PriorYearReturn
      marks: {}
      free_form: true
      needs_review: true
      placed_by: [tax_year, issued]
