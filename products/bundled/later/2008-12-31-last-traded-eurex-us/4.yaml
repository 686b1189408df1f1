products:
  FTNS: {last_traded: 2008-12-31, last_traded_source: the CFTC}
  FTNM: {last_traded: 2008-12-31, last_traded_source: the CFTC}
  FTNL: {last_traded: 2008-12-31, last_traded_source: the CFTC}
  FTBX: {last_traded: 2008-12-31, last_traded_source: the CFTC}
  OTNM: {last_traded: 2008-12-31, last_traded_source: the CFTC}
  OTNL: {last_traded: 2008-12-31, last_traded_source: the CFTC}
  OTBX: {last_traded: 2008-12-31, last_traded_source: the CFTC}
