names:
  referencing_index: |-
    The referencing index is reset each quarter, 1 day before the quarterly future expires. It is that day's
    settlement of the nearest future, and serves for every listed month.
  exact_settlement: ""
  who_may_change: Exchange staff, acting for the Board, may change how strikes are set, as they see fit.
  first_listed: ""
  serial_strikes: |-
    A serial option has the same strikes as the quarterly option on the same future. So January has March's strikes.
include: [strikes-357A, reading-rank, slip-substance]
