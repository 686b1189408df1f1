products:
  351: {example_price: 2900}
