products:
  357: {last_traded: 2015-06, last_traded_source: CME submission 15-064}
