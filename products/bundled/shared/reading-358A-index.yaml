# For Rule 358A01.E from August 2009.
<chapter>01.E:
  notes:
    - kind: reading
      paragraphs: [1]
      text: >-
        This rule uses the referencing index without defining it. We apply the definition in Rule 351A01.E.
      affects: [strikes, strike-history]
