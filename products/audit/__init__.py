"""History, verification and export."""
