names:
  who_may_change: Exchange staff, acting for the Board, may change how strikes are set, as they see fit.
include: [strikes-358A, reading-358A-points]
