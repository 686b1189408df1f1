products:
  351A: {example_price: 2150}
