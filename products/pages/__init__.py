"""The pages for reading the book."""
