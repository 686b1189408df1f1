products:
  358: {example_price: 4200}
