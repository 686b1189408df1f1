products:
  351: {last_traded: 2021-09-17, last_traded_source: CME notice MSN08-10-21}
