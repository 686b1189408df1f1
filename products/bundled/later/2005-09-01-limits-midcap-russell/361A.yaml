every: {basis: reported, source: CME's published limits of 2001}
include: [reported-option-limits]
