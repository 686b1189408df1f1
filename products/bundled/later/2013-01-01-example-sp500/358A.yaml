products:
  358A: {example_price: 1550}
