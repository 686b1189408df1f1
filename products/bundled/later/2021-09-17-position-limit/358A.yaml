every: {basis: reported, source: CME notice MSN08-10-21}
rules:
  358A01.F: {on_file: false}
