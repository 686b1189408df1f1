"""What the rules say, and when."""

from products.moved import keep_old_paths

keep_old_paths()
