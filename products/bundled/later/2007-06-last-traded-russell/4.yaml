products:
  R1000: {last_traded: 2007-06, last_traded_source: the CFTC's filing index}
  R2000: {last_traded: 2007-06, last_traded_source: the CFTC's filing index}
