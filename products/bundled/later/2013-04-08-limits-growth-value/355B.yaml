every: {basis: reported, source: CME notice S-6547}
rules:
  355B02.I: {on_file: false}
