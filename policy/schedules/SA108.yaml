# SA108, for capital gains. The tests look at all disposals together; once one is met, every disposal that
# is not exempt needs its papers. A disposal should have two income lines, DisposalProceeds and CapitalGain.
# Where one is absent and could matter, we ask for the total.
---
triggers:
  - id: SA108
    description: >-
      Total proceeds or gains before losses are over their limit, or there is a loss, a claim or a 60-day
      property return.
    per: [Disposal]
    when: must_report_disposals or exists(IncomeItem[not has_amount])
    unless: exempt_disposal or not must_report_disposals

schedules:
  - id: SA108
    title: Capital Gains Tax summary
    guidance: [gains-reporting, return-capital-gains]
    evidence:
      - id: SaleContract
        role: REQUIRED
        unless: cryptoasset or given_away
        applies: The asset was sold, and is not a cryptoasset.
        boxes: [SA108_b15, SA108_b24, SA108_b32]
        boxes_when:
          - when: residential_property
            boxes: [SA108_b4]
        why: It shows what you sold for and when, which decides the gain and the tax year it falls in.
        basis: guidance
        guidance: [gains-records]
      # That a gift is taxed on its market value is recalled, and was not checked against HMRC's guidance.
      - id: GiftValuation
        role: CONDITIONALLY_REQUIRED
        condition: given_away and not cryptoasset
        applies: The asset was given away, and is not a cryptoasset.
        boxes: [SA108_b15, SA108_b24, SA108_b32]
        boxes_when:
          - when: residential_property
            boxes: [SA108_b4]
        why: A gift is taxed as if you had sold it for what it was worth on the day.
        guidance: [gains-records]
      - id: PurchaseRecords
        role: REQUIRED
        unless: cryptoasset
        applies: The asset is not a cryptoasset, whose history shows its purchases too.
        boxes: [SA108_b16, SA108_b25, SA108_b33]
        boxes_when:
          - when: residential_property
            boxes: [SA108_b5]
        why: You are taxed only on the gain, so what you paid to buy or improve it comes off the sale price.
        basis: guidance
        guidance: [gains-records]
      - id: PropertyDisposalReturn
        role: CONDITIONALLY_REQUIRED
        condition: needed_60_day_return
        applies: The sale had to be reported to HMRC within 60 days.
        boxes: [SA108_b9, SA108_b10]
        why: >-
          It shows the gain you have already reported and the tax you paid, so that you do not pay it twice.
        guidance: [gains-property-return]
      - id: CryptoTransactionHistory
        role: CONDITIONALLY_REQUIRED
        condition: cryptoasset
        applies: Cryptoassets were sold, swapped or spent.
        boxes: [SA108_b13.1, SA108_b13.2, SA108_b13.3, SA108_b13.4, SA108_b13.5]
        why: The gain on crypto depends on every purchase and sale since you first bought it.
        basis: guidance
        guidance: [crypto-records]
      # HMRC requires the computation, but it is optional here because the practice prepares it.
      - id: CapitalGainsComputation
        role: OPTIONAL
        boxes: [SA108_b17, SA108_b26, SA108_b34]
        boxes_when:
          - when: residential_property
            boxes: [SA108_b6]
          - when: cryptoasset
            boxes: [SA108_b13.4]
        why: >-
          The working of each gain is sent with your return. We will prepare it unless you already have one.
        basis: guidance
        guidance: [return-capital-gains]

facts:
  - id: must_report_disposals
    label: has disposals that must be reported
    derive: >-
      proceeds_over_limit or gains_over_exemption or has_capital_gains_claim
      or exists(IncomeItem[type = 'CapitalGain', amount < 0, not exempt_disposal])
      or exists(Disposal[needed_60_day_return])
  - id: proceeds_over_limit
    label: has total proceeds over the reporting limit
    derive: >-
      sum(IncomeItem[type = 'DisposalProceeds', not exempt_disposal]) > cgt_proceeds_limit
      or (proceeds_unrecorded and total_disposal_proceeds > cgt_proceeds_limit)
  - id: gains_over_exemption
    label: has gains that no exemption covers
    derive: gains_over_annual_amount
  # Gains cannot exceed proceeds, so an unrecorded gain on small proceeds is not asked for.
  - id: gains_over_annual_amount
    label: has gains before losses over the annual exempt amount
    derive: >-
      sum(IncomeItem[type = 'CapitalGain', amount > 0, not exempt_disposal]) > cgt_annual_exempt_amount
      or (gain_unrecorded and total_gains_before_losses > cgt_annual_exempt_amount
      and (proceeds_unrecorded
      or sum(IncomeItem[type = 'DisposalProceeds', not exempt_disposal]) > cgt_annual_exempt_amount))
  - id: proceeds_unrecorded
    label: has a disposal with no proceeds recorded
    derive: exists(Disposal[not exempt_disposal, not exists(IncomeItem[type = 'DisposalProceeds'])])
  - id: gain_unrecorded
    label: has a disposal with no gain or loss recorded
    derive: exists(Disposal[not exempt_disposal, not exists(IncomeItem[type = 'CapitalGain'])])
  - id: total_disposal_proceeds
    type: number
    label: total proceeds of disposals
    question: >-
      How much in all did you get for the shares, property or other assets that you sold in {tax_year}?
    one_off: true
  - id: total_gains_before_losses
    type: number
    label: total gains before losses
    question: >-
      How much profit in all did you make on the shares, property or other assets that you sold in {tax_year}?
      Leave out any that you sold at a loss.
    one_off: true
  - id: has_capital_gains_claim
    label: has a capital gains claim or election, or an earlier year's gain now taxable
    question: >-
      For {tax_year}, do you want to claim a loss or a relief on something you sold, or has a gain that you
      put off in an earlier year become taxable?
    default: false
    implies_source: Disposal
    one_off: true
  - id: exempt_disposal
    of: [Disposal]
    label: is outside Capital Gains Tax
    question: >-
      Was {source} your own car, held in an ISA, given to your spouse or civil partner, or your only home for
      all the time you owned it?
    default: false
  - id: residential_property
    of: [Disposal]
    label: is residential property
    question: Was {source} a house or a flat?
    default: false
  - id: cryptoasset
    of: [Disposal]
    label: is a cryptoasset
    question: Was {source} cryptocurrency or another cryptoasset?
    default: false
  - id: given_away
    of: [Disposal]
    label: was given away
    question: Did you give {source} away, rather than sell it?
    default: false
  - id: needed_60_day_return
    of: [Disposal]
    label: needed a 60-day property return
    question: >-
      Did {source} have to be reported to HMRC within 60 days? That applies to a UK home with tax to pay on
      it, and to any UK property that you part with while living abroad.
    default: false
    ask_when: >-
      residential_property and not exempt_disposal
      and (non_resident
      or (gains_over_exemption and not exists(IncomeItem[type = 'CapitalGain', amount <= 0])))

document_kinds:
  - id: SaleContract
    label: sale contract or completion statement
    help: Your solicitor or broker sent it when you sold. For shares it is called a contract note.
    formats: [pdf, png, jpeg, csv, xlsx]
    window: in_year
  - id: GiftValuation
    label: valuation
    help: >-
      It should say what the gift was worth on the day you made it. For a property, ask an estate agent or a
      surveyor.
    formats: [pdf, png, jpeg]
    window: in_year_or_after
  - id: PurchaseRecords
    label: purchase records
    plural: true
    help: >-
      Send the papers from when you bought it, however old, with bills for fees and improvements. For a gift
      or an inheritance, send its valuation.
    formats: [pdf, png, jpeg, csv, xlsx]
    window: any_age
    adds_up: always
  - id: PropertyDisposalReturn
    label: 60-day property return
    help: >-
      This is the report of the sale that HMRC needed within 60 days. Download it from your HMRC Capital Gains
      Tax on UK property account, or ask whoever filed it. If nobody did, tell us straight away.
    formats: [pdf, png, jpeg]
    window: in_year_or_after
  - id: CryptoTransactionHistory
    label: crypto transaction history
    help: Download it from each exchange or wallet, going back to your first purchase.
    formats: [csv, xlsx, pdf]
    window: from_year_start
    adds_up: always
  - id: CapitalGainsComputation
    label: capital gains calculation
    help: A gains report from your broker or crypto tax software will do.
    formats: [pdf, csv, xlsx]
    window: in_year_or_after
