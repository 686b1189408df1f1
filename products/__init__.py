"""What the rules say, and when."""
