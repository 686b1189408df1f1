# For a strike rule with a tier that starts as its month draws near.
<chapter>01.E:
  notes:
    - kind: reading
      paragraphs: [1]
      text: >-
        To tell whether a month is nearest or second-nearest, we rank its underlying future among the quarterly
        months whose last trading day is on or after the date asked about. Every quarterly month counts, whichever
        chapter it belongs to.
      affects: [strikes, strike-history]
