"""The API routes for the book."""
