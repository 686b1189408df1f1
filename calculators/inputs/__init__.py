"""Prices, months, symbols and tables as people type and save them."""
