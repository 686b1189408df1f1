include: [style-strikes, reading-rank, reading-extra-strike, slip-substance]
rules:
  356C01.E:
    notes:
      - kind: slip
        paragraphs: [1]
        words: Value Index futures contract
        text: >-
          The marked copy strikes out example strikes from 255, as in the Growth chapter. Submission 05-84 had given
          this rule examples from 280. No interval or range is affected.
