names:
  each_side: 50
  more_strikes: |-
    3. Month-end options

    A month-end option has the same strikes as the quarterly option on the same future. So the January month-end has
    March's strikes.

    4. Weekly options

    A weekly option starts with <each_side> strikes above the underlying future's previous settlement and
    <each_side> strikes below it. They are multiples of 5.
every: {basis: reported, source: contract specifications}
include: [strikes-358A, reported-strikes-358A, reading-percent, reading-358A-index, reading-rank,
          reading-weekly-strikes]
