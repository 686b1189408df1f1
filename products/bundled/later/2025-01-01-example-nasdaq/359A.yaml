products:
  359A: {example_price: 25000}
