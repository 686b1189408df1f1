products:
  357A: {example_price: 2100}
