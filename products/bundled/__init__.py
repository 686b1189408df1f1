"""The shipped book. `files.py` describes its layout."""
