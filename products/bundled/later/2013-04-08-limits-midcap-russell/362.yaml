every: {basis: reported, source: CME notice S-6547}
rules:
  36202.I: {on_file: false}
