"""From an amendment to a marked filing."""
