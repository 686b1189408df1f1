names:
  who_may_change: Exchange staff, acting for the Board, may change how strikes are set, as they see fit.
  serial_strikes: |-
    A serial option has the same strikes as the quarterly option on the same future. So January has March's strikes.
include: [strikes-352A, slip-substance]
