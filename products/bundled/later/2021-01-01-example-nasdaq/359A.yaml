products:
  359A: {example_price: 12500}
