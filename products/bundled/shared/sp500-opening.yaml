# Chapters 351A and 358A before August 2009.
<chapter>01.D: &quarterly_and_serial
  basis: inferred
  notes:
    - kind: note
      text: >-
        These are the quarterly and serial parts of the wording in submission 10-165. Month-end options were listed
        before August 2009, but no filing on file dates them, so the book has them only from that month.
      affects: [expiries]
<chapter>01.I: *quarterly_and_serial
<chapter>02.A: *quarterly_and_serial
