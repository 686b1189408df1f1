products:
  359: {example_price: 12500}
