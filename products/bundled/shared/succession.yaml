# The four Citigroup chapters.
<chapter>00:
  notes:
    - kind: note
      text: >-
        A footnote says that this contract succeeds the Barra <style> contract, starting with the March 2006
        expiries, listed on 16 September 2005. The cover letter gives the new name to every contract from January
        2006, so the book starts this chapter with that contract month.
