products:
  351A: {example_price: 1550}
