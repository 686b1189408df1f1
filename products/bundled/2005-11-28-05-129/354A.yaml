include: [strikes-referenced, reading-percent, reading-rank, slip-substance]
rules:
  354A01.E:
    notes:
      - kind: slip
        paragraphs: [1]
        words: all eligible prices
        text: >-
          The filing strikes out "exercise" where its sister rules strike out "eligible", leaving "all eligible prices".
