"813":
  title: Settlement Price
  summary: |
    A settlement price must fit the contract's minimum fluctuation. It is set when Regular Trading Hours close.

    Paragraphs A to E are not on file.

    <last_paragraphs> Where the Clearing House clears a product for another exchange, market or marketplace, that
    body's own rules set the settlement price. The Clearing House may work out settlement variation from a price of
    its own choosing if that body's price is wrong or unavailable, or would raise risk management concerns for the
    Clearing House.
