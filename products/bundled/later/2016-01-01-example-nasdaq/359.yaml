products:
  359: {example_price: 4800}
