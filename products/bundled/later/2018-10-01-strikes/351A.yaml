every: {basis: reported, source: a CME press release}
rules:
  351A01.E: {on_file: false}
