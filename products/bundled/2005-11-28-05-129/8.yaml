names:
  last_paragraphs: |-
    F. Each month of the S&P MidCap 400 future settles at the price of the same month of the E-mini MidCap 400
    future. Each month of the Russell 2000 future likewise takes the E-mini Russell 2000 future's settlement.

    G.
include: [settlement-price]
rules:
  "813":
    terms:
      - {kind: settlement_source, paragraph: F, products: [353], source: 362}
      - {kind: settlement_source, paragraph: F, products: [354], source: 361}
