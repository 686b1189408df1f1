"""The pages for drafting, reviewing and publishing."""
