"""What declarations are made of: a product on a date, parameters and answers."""
