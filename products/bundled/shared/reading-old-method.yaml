# For a strike rule whose method submission 05-129 changed.
<chapter>01.E:
  notes:
    - kind: reading
      text: >-
        Until submission 05-129, this rule <old_method>. We calculate by the later method on all dates.
      affects: [strikes, strike-history]
