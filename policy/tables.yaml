# How exports, statements and other lists of dated entries are read. docs/uploads.md explains each key.
# Columns are found by what they hold. The headings here only choose between columns, and tell one layout from another.
# Issuers' headings are recalled from their public exports, and are written loosely because issuers change them.
---
tables:
  date_headings:
    - '\b(paid|received|rec''?d|payment|completed|posted|posting)\b'
    - "^(transaction ?|trade ?|invoice ?)?(date|time)|^created|^when"
    - "date|month|period|week"
  other_date_headings: '\b(due|start(ed)?|end|from|to|arriving|available|booking|booked|check.?(in|out)|ex.?div\w*|record|settle\w*|acquired|expected|tenancy|lease)\b'
  start_heading: "^(period |rent )?(from|start)( date)?$"
  end_heading: "^(period |rent )?(to|end|until)( date)?$"
  amount_headings: '\b(rents?|amount|paid|received|credits?|debits?|in|out|total|value|sales|takings|gross|net|income|balance|fees?|vat|proceeds|price|costs?|due|earnings|dividends?|commission|charge[ds]?|payments?|expenses?|cash|card)\b|£|\bGBP\b'
  not_amount_headings: '\b(no|number|num|ref|reference|id|code|nights|quantity|qty|units|rate|year|days|miles|phone)\b(?!.*\b(amount|value|total)\b)|#|%|^(invoice|order|account|week|month|day|period|unit|room|flat|item|row|shares|guests?|adults|children)$'
  balance_heading: 'balance|\bbal\b|running|arrears|cumulative|to date|\bytd\b'
  outgoing_heading: '\bout\b|debit|withdraw|^payments?$|spent|\bdr\b'
  currency_heading: "^(transaction |account )?(currency|ccy)( code)?$"
  property_heading: "^(property|listing|address|house)( name| address)?$"
  address: '\b\d{1,4}[a-z]? ([a-z'']+ ){1,2}(road|rd|street|st|lane|ln|avenue|ave|close|drive|way|place|terrace|crescent|gardens|court|grove|square|row|hill|mews|walk)\b'
  quarterly_rows: '\bquarter(ly|''?s)? rent|\brent\b.{0,12}\bquarter'
  # Accounts to 31 March are treated as those of the tax year. The rule is recalled, from the late accounting date rules.
  early_year_starts: 04-01
  total_rows: '^(grand |sub.?|annual |year(ly)? |month(ly)? |quarter(ly)? |q[1-4] )?totals?\b( ?(for|to|of|rents?|received|paid|income|sales|payments?|money|dividends?|in|out|due|gbp|20\d\d)\b.*)?\W*$|^\w+( 20\d\d)? totals?:?$'
  opening_rows: '(opening|start(ing)?|previous|old) balance|brought ?forward|\bb/f(wd)?\b|balance (from|on) (previous|last)|(previous|last) statement'
  closing_rows: '(closing|end(ing)?|new|final) balance|carried ?forward|\bc/f(wd)?\b'
  own_date: '(?<!(previous|last|next) )statement date|date of (statement|issue)|\bissued( on)?|issue date|^date:'
  start_label: "^((statement |period |date )?(from|start)( date)?|period beginning)"
  end_label: "^((statement |period |date )?(to|end)( date)?|period ending)"
  other_periods: 'tenancy|lease|agreement|\bterm\b|fixed|\brates?\b|insurance|\bcover\b|interest|allowance|offer|next'

  layouts:
    # Booking platforms. Rent is what the guest paid, before the platform's fee.
    - id: HolidayLetPlatform
      kind: TenancyLedger
      when:
        - { headings: ["guest", "listing|nights|confirmation code|check.?in|arrival"] }
        - { headings: ["listing", "nights|confirmation code"] }
      covers: span
      month_first: true
      one_property: true
      totals:
        - boxes: [SA105_b20]
          from:
            - columns:
                ["gross", "^(total|booking) (price|amount|value|paid)|^(price|rent)|^(original|final) amount"]
              except: &not-a-stay "^payout$|pass.?through|^cancell?ed$"
              unclear: &adjusted "adjustment|refund|resolution"
              refunds: *adjusted
            - {
                columns: ["^amount$"],
                beside: &host-fee "(service|host) fee",
                plus: *host-fee,
                except: *not-a-stay,
                unclear: *adjusted,
                refunds: *adjusted,
              }

    # Sales through a payment service count before its fee, less refunds. Transfers to the bank are not sales.
    - id: PaymentService
      kind: SalesRecords
      when:
        - { headings: ["^gross", "^fees?", "^net"] }
        - { headings: ["^(balance.transaction.)?id$", "^created", "^fee|refunded|customer|captured"] }
        - { headings: ["time ?zone", "^type$", "^status$", "receipt id|transaction id"] }
        - { headings: ["payment method|card|\\btips?\\b", "^(processing )?fees?$", "payout|^net"] }
        - { rows: '^(ch|py|pi|txn)_[a-z\d]{6,}' }
      unless:
        [
          { headings: ['\brents?\b|tenant|property|landlord'] },
          { headings: ["dividend|isin|ticker|symbol|shares"] },
        ]
      covers: span
      totals:
        - boxes: &turnover [SA103S_b9]
          from:
            - columns: ["^converted amount$"]
              less: "^converted amount refunded$"
              except: &not-takings '^(pending|denied|failed|cancell?ed|expired|removed|uncaptured|incomplete|blocked|memo)$|^(payout|transfer|top.?up|stripe_fee)\w*$|withdrawal|(bank|card) deposit|currency conversion|\bhold\b|authori[sz]ation|working capital|add funds|cashback'
              refunds: &repaid "refund|reversal|chargeback|dispute"
            - {
                columns: ["^gross", '^amount( \(\w+\))?$', "^total( collected)?$"],
                less: "^amount refunded$",
                except: *not-takings,
                refunds: *repaid,
              }

    - id: CryptoExchange
      kind: CryptoTransactionHistory
      when:
        - headings: ["asset|coin|crypto|pair|market|currency|ticker|symbol|token"]
          most_rows: &coins "^(X?BTC|XBT|XXBT|X?ETH|SOL|ADA|X?XRP|DOGE|X?LTC|DOT|USDT|USDC|BNB|MATIC|AVAX|LINK|XLM|BCH|bitcoin|ethereum)([/-]?(Z?GBP|Z?USD[TC]?|Z?EUR|BTC))?$"
        - { headings: ['\bcoin\b|crypto|^pair$|^asset$|^txid$|txhash|wallet'], rows: *coins }
        - { title: 'coinbase|kraken|binance|bitstamp|crypto\.com|koinly|gemini', rows: *coins }
      when_tagged: [{ rows: *coins }, { headings: ['\bcoin\b|crypto|^pair$|^asset$'] }]
      covers: span

    # A broker's history can be several kinds at once. The tag, or else the case file, chooses.
    - id: ShareSales
      kind: SaleContract
      when:
        - headings:
            [
              &holding 'isin|ticker|symbol|sedol|epic|shares|quantity|\bunits\b|stock|security|investment|instrument',
            ]
          rows: &sold '^((market|limit|stop( limit)?) )?(sell|sold|sale|disposal)$|^(sell|sold|sale of) \d|^s\d{6,}$|\bdel [\d.]+ s date\b'
      unless: [&trading { headings: ["customer|invoice|product|sku"] }, &coinage { most_rows: *coins }]
      covers: events
      entries: *sold
      totals:
        - boxes: [SA108_b24]
          optional: true
          from:
            - columns:
                [
                  "gross (proceeds|consideration)",
                  "proceeds|consideration",
                  '^(total|value|amount)( amount| value)?( ?\(.*\))?$',
                ]
              only: *sold
              unclear: '\b(ISA|SIPP)\b'
              unsigned: true

    - id: ForeignDividends
      kind: ForeignIncomeStatements
      when:
        - {
            headings: [*holding],
            rows: '\bNRA\b|qualified div|foreign (tax|div)|\bdiv(idend)?s?\b[\s\S]*^(-?\$[\d,.]+|(?!GB)[A-Z]{2}[A-Z\d]{9}\d)$',
          }
        - {
            rows: &dividend '\bdiv(idend)?s?\b|distribution',
            most_rows: &abroad '^(USD|EUR|CHF|CAD|AUD|JPY|-?[$€][\d,.]+|(?!GB)[A-Z]{2}[A-Z\d]{9}\d)$',
            headings: [*holding],
          }
      covers: events
      month_first: true
      entries: *dividend

    - id: ForeignDividendReport
      kind: ForeignIncomeStatements
      when:
        - { headings: ["dividend"], most_rows: *abroad }
        - { title: "dividend", most_rows: *abroad }
        - { headings: ['dividend.*(\$|€|USD|EUR)|(foreign|withholding) tax', "dividend"] }
      covers: events
      month_first: true

    - id: DividendReport
      kind: DividendVouchers
      when:
        - { headings: ['dividends?\b(?! per)'] }
        - {
            title: "dividend|taxable income",
            headings: ["company|holding|code|name|isin|ticker|symbol|stock|security|investment"],
          }
      unless:
        [&foreign { most_rows: *abroad }, { rows: *sold }, { title: "(foreign|overseas) (income|dividends)" }]
      covers: events
      totals:
        - boxes: [SA100_TR3_b4]
          from:
            - columns:
                - "^gross"
                - '^(net |total )?dividends?( paid| received| amount| payment)?( ?\(.*\)| £)?$'
                - &sum-paid '^(net|total|value|amount|credit|paid|payment)( amount| value| paid| received)?( ?\(.*\)| £)?$'
              unclear: &not-a-uk-dividend '\b(ISA|SIPP|PID)\b|interest|^(?!GB)[A-Z]{2}[A-Z\d]{9}\d$|\.(NYSE|NASDAQ|ASX)$'

    - id: DividendsAmongTrades
      kind: DividendVouchers
      when: [{ headings: [*holding], rows: *dividend }]
      unless: [*trading, *foreign]
      covers: events
      entries: *dividend
      totals:
        - boxes: [SA100_TR3_b4]
          from:
            - { columns: [*sum-paid], only: *dividend, unclear: *not-a-uk-dividend }

    - id: SharePurchases
      kind: PurchaseRecords
      when:
        - headings: [*holding]
          rows: &bought '^((market|limit|stop( limit)?) )?(buy|bought|purchase)$|^(buy|bought|purchase of) \d|^b\d{6,}$'
      unless: [*trading, *coinage]
      covers: events
      entries: *bought

    - id: AgentStatement
      kind: LettingAgentStatements
      when:
        - {
            title: &agent '(landlord|owner|client)''?s? statement|lettings\b|letting agen|property management',
            rows: '\b(management|letting|agen(t|cy)''?s?) fees?\b|commission',
          }
        - { title: *agent, headings: ['\brents?\b', '\bfees?\b|commission'] }
        - { headings: ['\brents?\b', '\bfees?\b|commission', "landlord|remit|paid to you"] }
      when_tagged:
        - { rows: '\bfees?\b|commission', most_rows: '\brent|\bfees?\b|commission|landlord' }
        - { headings: ['\brents?\b', '\bfees?\b|commission'] }
      covers: months
      one_property: true
      totals:
        - boxes: [SA105_b20]
          from: &rent
            - columns: ['\brent\w*\b.*\b(received|paid|collected|income)\b|gross rent']
              except: &not-received '^(security |tenancy )?deposit\b(?!.*\brent)|^(unpaid|missed|not paid|void|vacant|outstanding|overdue|bounced)$'
              unclear: &with-deposit '^no?$|\brent\b.*(\+|\band\b|&|plus|incl).*deposit|deposit.*(\+|\band\b|&|plus).*\brent\b'
              refunds: "."
            - columns:
                [
                  '^(amount |payments? |rent |money |paid |actual )?(received|rec''?d|paid|payments?|receipts?|in|actual)\W*(£|gbp)?\W*$',
                ]
              beside: '\b(due|charge[ds]?|expected)\b|^(monthly )?rent\W*$'
              except: *not-received
              unclear: *with-deposit
              refunds: "."
            - columns: ['^(?!.*\b(due|charged|expected|owed|net|per|agreed|ground)\b).*\brents?\b']
              except: *not-received
              unclear: *with-deposit
              refunds: "."
            - columns:
                - 'received|receipts?|credit|\bin\b|income'
                - '^(amount|value|total|sum|paid|payments?|gross)\b(?!.*\b(due|out|owed)\b)'
                - '^(?!.*\b(due|charged?|expected|out|owed|debit|expenses?|costs?|net)\b)'
              rows: '\brent(s|al)?\b|housing benefit|universal credit|lodger'
              except: '^(security |tenancy )?deposit\b(?!.*\brent)|\b(due|charged?|demand(ed)?|unpaid|missed|not paid|void|vacant|bounced|fees?|commission|insurance|mortgage|ground rent|repairs?|loan)\b|to landlord|landlord payment|^(expense|expenditure|cost)s?$'
              unnamed_under: '^rents?\b|\brents? (book|ledger|record|account|statement|log|roll|received|receipts|payments|tracker)|rental (income|ledger)|\btenant|lodger'
              unclear: "deposit|refund|^no?$"
              refunds: "refund|returned|reversal|overpa"
        - boxes: [SA105_b27]
          optional: true
          from:
            - { columns: ['\bfees?\b.*\binc|total fees?'], unsigned: true }
            - { columns: ['^(?!vat).*(\bfees?\b|commission)'], plus: '\bvat\b', unsigned: true }
            - columns: ['\bout\b|debit|expen|deduct', '^(amount|value|total)\b']
              only: '\bfees?\b|commission|^vat\b'
              unclear: 'contractor|licen[cs]e|call.?out|^vat\b(?!.*(fee|commission))'
              unsigned: true

    - id: BankExport
      kind: BankStatements
      when:
        - { title: '\bsort ?code\b|\bIBAN\b|bank (account )?statement|(current|savings|business) account' }
        - { headings: ['sort ?code|\bIBAN\b|account ?(number|no|name)|counter ?party|^transaction id$'] }
        - { headings: ["(paid|money) ?in", "(paid|money) ?out", "balance"] }
        - { balance: true, headings: ["balance"] }
        - { balance: true, no_headings: true }
        - { most_rows: '^\d\d-\d\d-\d\d \d{8}$' }
        - {
            most_rows: '(^| )(CR|DD|D/D|SO|S/O|BP|BGC|BAC|FPI|FPO|TFR|VIS|POS|ATM|CHQ|DEB|\)\)\))( |$)|faster payment|direct debit|standing order|card (payment|purchase)|bank giro|bill payment',
          }
      when_tagged:
        - {
            headings:
              [
                "description|details|narrative|memo|payee|transaction|merchant|reference|balance|debit|credit",
              ],
          }
        - { no_headings: true }
      unless:
        - {
            headings:
              [
                '\brents?\b|tenant|arrears|invoice|customer|supplier|\bvat\b|miles|kwh|reading|isin|ticker|symbol|sedol|charity|card ?(member|holder)|shares|dividend|nights|gross pay|\btax\b(?! category)|interest charged',
              ],
          }
        - {
            title: '\bkWh\b|meter reading|credit card (statement|account)|minimum payment|credit limit|(mortgage|loan|pension) (account|(annual )?statement)|\brent (ledger|book|record|account|statement|schedule|log)|\btenan(t|cy)\b|cash ?book|budget|forecast|^expenses?\b|supplier statement',
          }
        - { rows: '\brent (due|charged?|demand)' }
      covers: statement

    - id: RentRecord
      kind: TenancyLedger
      when:
        - { headings: ['(?<!ground )\brent(s|al)?\b|tenant|lodger'] }
        - {
            title: '^rents?\b(?! (demand|increase|review))|\brents? (book|ledger|record|account|statement|log|roll|received|receipts|payments|tracker)|rental (income|ledger|record|statement)|\btenan(t|cy)\b|lodger',
          }
        - {
            rows: &rent-entry '(?<!ground )\brent(al)?\b',
            most_rows: '\brent(al)?\b|tenant|payment|repair|insurance|mortgage|\bfees?\b|boiler|gas safety',
          }
      when_tagged:
        [{ rows: *rent-entry }, { title: 'landlord|\brent(al)?\b' }, { headings: ["property|address"] }]
      unless:
        - {
            title: &not-actual '\bkWh\b|meter reading|budget|forecast|projec(ted|tion)|template|^expen(ses?|diture)\b',
          }
        - { headings: ['sort ?code|\bIBAN\b|account ?(number|no)\b|supplier|\bmiles\b'] }
        - { title: '\bIBAN\b|bank (account )?statement' }
        # A schedule of what will fall due shows nothing that was received.
        - {
            headings: ['\bdue\b'],
            lacks: "paid|rec(eived|'?d)|payments?$|credit|status|(^| )in$|receipts?|actual",
          }
      covers: months
      one_property: true
      totals: [{ boxes: [SA105_b20], from: *rent }]

    - id: SalesBook
      kind: SalesRecords
      when:
        - { headings: ['customer|client|buyer|\bsales\b|takings|turnover'] }
        - { title: '\bsales\b|takings|turnover|invoices (issued|raised|sent)' }
      when_tagged:
        - { headings: ["invoice|income|order|job"] }
        - { title: "income|invoices" }
        - { most_rows: '\bsales?\b|takings|\binv(oice)?\b' }
      unless:
        - { title: *not-actual }
        - {
            title: 'purchases|\bquot(e|es|ation)\b|estimates?\b|aged debtors|^(tax |vat |sales )?invoice( no\b.*| number.*)?$',
          }
        - { headings: ['^(supplier|vendor)|\bmiles\b|mileage|\brents?\b|isin|ticker|sort ?code|\bquote'] }
      covers: span
      totals:
        - boxes: *turnover
          optional: true
          from:
            - columns: ['^(net|sub.?total)|\b(ex|excl|excluding|before)\b.*\bvat']
              beside: '\b(vat|tax)\b'
              except: &not-a-sale "^(void(ed)?|cancell?ed|draft|quote|written off|expense|purchase)$"
              # On the cash basis an unpaid invoice is not yet income, and the table does not say which basis is used.
              unclear: &unsettled "^(unpaid|overdue|outstanding|awaiting payment|part.?paid)$|credit note|refund"
              refunds: "refund|credit|return"
            - columns:
                - '^(total|gross|order total|invoice (total|amount|value))\b(?!.*\b(vat|tax|expenses?|costs?|due)\b)'
                - '^(sales|takings|turnover|income)\b'
                - '^(amount|value|price|fee)\b(?!.*\bdue\b)'
              except: *not-a-sale
              unclear: *unsettled
              refunds: "refund|credit|return"

  invoices:
    purchase: { kind: ExpenseReceipts }
    sale: { kind: SalesRecords, boxes: *turnover }
