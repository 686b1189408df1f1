# For the chapters whose exercise rule does not define the phrase.
<chapter>02.A:
  notes:
    - kind: reading
      text: >-
        The rule does not say when a quarterly or serial option is in the money. We follow Rule 351A02.A: the
        future's final settlement price decides for a quarterly, and its settlement on the last trading day for a
        serial. That price must be strictly past the strike.
      affects: [exercise]
