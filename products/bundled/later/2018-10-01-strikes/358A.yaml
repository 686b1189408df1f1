every: {basis: reported, source: a CME press release}
rules:
  358A01.E: {on_file: false}
