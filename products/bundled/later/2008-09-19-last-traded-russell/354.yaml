products:
  354: {last_traded: 2008-09-19, last_traded_source: "CME's announcement, as others quote it"}
