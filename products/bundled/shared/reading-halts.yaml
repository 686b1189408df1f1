# For a future whose own halts were never on file.
<chapter>02.I:
  notes:
    - kind: reading
      text: >-
        This future's own steps are not on file, so we take those that Rule 355B02.I gave in 2005. They follow the
        S&P 500 future, and do not say when that future's own limits lift. After a morning halt Rule 356B02.I goes
        on to the 15% limit, not the 20%.
      affects: [halts]
