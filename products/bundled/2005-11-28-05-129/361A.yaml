include: [strikes-referenced, reading-percent, reading-361A]
rules:
  361A01.E:
    notes:
      - kind: slip
        words: integers divisible by 2.5
        text: >-
          The filing calls the 2.5-point strikes "integers". We list every multiple of 2.5, such as 682.5, as the
          wording it replaced did.
        affects: [strikes, strike-history]
