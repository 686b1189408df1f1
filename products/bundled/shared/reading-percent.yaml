# For a strike rule with a range in percent.
<chapter>01.E:
  notes:
    - kind: reading
      paragraphs: [1]
      text: >-
        We take each percentage of the referencing index first, then round that range down to whole points. The
        index is the nearest future's settlement on the business day before the latest quarterly final settlement.
      affects: [strikes, strike-history]
