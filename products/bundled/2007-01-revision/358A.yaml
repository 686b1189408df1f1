names: {tick: 0.25, tick_value: 12.50, cent_value: 0.50, nickel_value: 2.50}
every: {source: 10-165}
include: [sp500-ticks]
rules:
  358A01.C:
    revised: [2004-11, 2007-01]
