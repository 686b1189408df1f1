chapter:
  note: CME has since reused the number 361 for a Micro E-mini contract, which is not in this book.
products:
  361: {last_traded: 2008-09-19, last_traded_source: "CME's announcement, as others quote it"}
