products:
  358A: {example_price: 4200}
