every: {basis: reported, source: CME notice S-6547}
rules:
  35402.I: {on_file: false}
