products:
  358: {example_price: 1550}
