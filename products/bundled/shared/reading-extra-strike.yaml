# For the Growth and Value options.
<chapter>01.E:
  notes:
    - kind: reading
      text: >-
        The extra strike: when the settlement is within 2 points of a multiple of 5, we fill out the ladder so that
        it is symmetrical about that multiple. A settlement of 501.3 gives 480 to 520. This applies only to a
        month's first strikes.
      affects: [strikes, strike-history]
