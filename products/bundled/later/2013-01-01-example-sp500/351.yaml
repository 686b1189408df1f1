products:
  351: {example_price: 1550}
