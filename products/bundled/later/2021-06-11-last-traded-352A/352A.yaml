products:
  352A: {last_traded: 2021-06-11, last_traded_source: CME notice SER-8788}
