"""Settings, addresses, serving and API plumbing."""
