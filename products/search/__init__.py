"""Full-text search as of a date."""
