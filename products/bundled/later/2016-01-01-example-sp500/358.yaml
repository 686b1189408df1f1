products:
  358: {example_price: 2150}
