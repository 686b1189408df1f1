"""The only way to write: draft, review, publish, withdraw."""
