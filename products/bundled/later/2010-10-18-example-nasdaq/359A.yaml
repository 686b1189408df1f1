products:
  359A: {example_price: 2100}
