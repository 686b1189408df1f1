# For a strike rule whose method submission 05-129 changed.
<chapter>01.E:
  notes:
    - kind: slip
      paragraphs: [2]
      text: >-
        The cover letter of submission 05-129 says that nothing of substance changed. Yet the filing changes how
        serial strikes are listed in several chapters, this one included, and ends the sale, bid and offer triggers
        of the Growth and Value options.
