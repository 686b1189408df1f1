every: {basis: reported, source: CME notice MSN08-10-21}
rules:
  351A01.F: {on_file: false}
