every: {basis: reported, source: CME notice S-6547}
rules:
  356B02.I: {on_file: false}
