every: {basis: reported, source: CME notice S-6547}
rules:
  36102.I: {on_file: false}
