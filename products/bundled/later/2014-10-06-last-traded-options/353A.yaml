chapter:
  note: CME has since reused the number 353A for a Micro E-mini contract, which is not in this book.
products:
  353A: {last_traded: 2014-10-06, last_traded_source: CME notice SER-7187}
