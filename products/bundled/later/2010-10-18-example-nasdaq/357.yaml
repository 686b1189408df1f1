products:
  357: {example_price: 2100}
