# Chapters 351A, 353A and 358A at the opening, where an earlier filing hints at a revision that has no footnote.
# Their references to Rules 559 and 701 are certain only from the date of the copy that we have.
<chapter>01.H:
  basis: inferred
  filed_from: <copy_date>
  notes:
    - kind: note
      text: >-
        Chapters filed in September 2005 (submission 05-84) cite Rule 543 here, not Rule 559. This rule probably did
        too at the time, but no footnote dates the change.
<chapter>03:
  basis: inferred
  filed_from: <copy_date>
  notes:
    - kind: note
      text: >-
        Chapters filed in September 2005 (submission 05-84) set out the emergency procedure in full, as Rule 355C03
        does. This rule probably did too at the time, but no footnote dates the change.
