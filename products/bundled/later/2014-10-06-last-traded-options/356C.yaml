products:
  356C: {last_traded: 2014-10-06, last_traded_source: CME notice SER-7187}
