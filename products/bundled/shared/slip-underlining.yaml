# For a strike rule worked out from a marked copy.
<chapter>01.E:
  notes:
    - kind: slip
      text: >-
        Our copy of the marked filing has lost most of the underlining that showed what was added. So this earlier
        wording cannot be recovered exactly.
