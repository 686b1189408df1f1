chapter: {title: Clearing House, general: true, checked_through: 2005-11-28}
names:
  last_paragraphs: F.
include: [settlement-price]
rules:
  "813":
    basis: inferred
    source: 05-129
    notes:
      - kind: slip
        text: >-
          Our copy of submission 05-129 has lost the underlining that showed what it added. So this earlier wording
          cannot be recovered exactly.
