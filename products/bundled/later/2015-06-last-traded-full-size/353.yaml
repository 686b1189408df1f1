chapter:
  note: CME has since reused the number 353 for a Micro E-mini contract, which is not in this book.
products:
  353: {last_traded: 2015-06, last_traded_source: CME submission 15-064}
