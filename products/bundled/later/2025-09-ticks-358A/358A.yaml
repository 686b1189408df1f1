every: {basis: reported, source: a broker's contract data}
rules:
  358A01.C: {on_file: false}
