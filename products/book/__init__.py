"""The only way to read: editions, versions, citations and comparison."""
