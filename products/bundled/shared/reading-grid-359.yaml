35902.I:
  notes:
    - kind: reading
      text: Recorded limits show the grid of 0.25 only from 2024. We assume it for earlier years too.
      affects: [price-limits]
