products:
  358A: {example_price: 6900}
