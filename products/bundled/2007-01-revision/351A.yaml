names: {tick: 0.10, tick_value: 25.00, cent_value: 2.50, nickel_value: 12.50}
every: {source: 10-165}
include: [sp500-ticks]
rules:
  351A01.C:
    revised: [1983-08, 1988-12, 1992-12, 1993-06, 1997-10, 1997-11, 2004-11, 2007-01]
    notes:
      - {kind: slip, text: "Footnote 10 has lost its number in the filing. From its place, it dates this rule."}
