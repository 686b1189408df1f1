products:
  358A: {example_price: 2900}
