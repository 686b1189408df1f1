products:
  358: {example_price: 6900}
