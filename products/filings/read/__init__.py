"""From a filing's bytes to its rules as amended."""
