products:
  359A: {example_price: 4800}
