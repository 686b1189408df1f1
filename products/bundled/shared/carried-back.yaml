# Chapters 351A, 353A and 358A at the opening, where an earlier filing hints at a revision that has no footnote.
<chapter>01.H:
  notes:
    - kind: note
      text: >-
        Chapters filed in September 2005 (submission 05-84) cite Rule 543 here, not Rule 559. This rule probably did
        too at the time, but no footnote dates the change.
<chapter>03:
  notes:
    - kind: note
      text: >-
        Chapters filed in September 2005 (submission 05-84) set out the emergency procedure in full, as Rule 355C03
        does. This rule probably did too at the time, but no footnote dates the change.
