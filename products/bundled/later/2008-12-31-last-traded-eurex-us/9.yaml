products:
  FTN2: {last_traded: 2008-12-31, last_traded_source: the CFTC}
  FTN3: {last_traded: 2008-12-31, last_traded_source: the CFTC}
  OTN2: {last_traded: 2008-12-31, last_traded_source: the CFTC}
  OTN3: {last_traded: 2008-12-31, last_traded_source: the CFTC}
