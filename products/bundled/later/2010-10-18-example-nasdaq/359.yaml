products:
  359: {example_price: 2100}
