products:
  359: {example_price: 25000}
