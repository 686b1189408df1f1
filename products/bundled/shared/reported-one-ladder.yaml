<chapter>01.E:
  summary: |
    Strikes are prices of the <contract> future. One ladder serves every series.

    Each range is a share of the underlying future's previous settlement, and is not rounded. The finer strikes
    start so many calendar days before the option expires.

    <tiers>
  notes:
    - kind: reading
      text: >-
        How strikes are added later is not on file. We fill out every range whenever the future settles on a strike
        or crosses one, as the earlier rule did.
      affects: [strike-history]
