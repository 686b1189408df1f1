<series_rule>:
  notes:
    - kind: reading
      text: What a holiday does to a Monday, Tuesday, Wednesday or Thursday weekly is inferred from market records.
      affects: [expiries]
