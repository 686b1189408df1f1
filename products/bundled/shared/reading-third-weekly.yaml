358A01.I:
  notes:
    - kind: reading
      text: >-
        We count the 4 listed Friday weeklies among the first, second and fourth. How many third weeklies are listed
        is not on file.
      affects: [expiries]
