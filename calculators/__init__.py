"""What follows from the rules."""

import products  # noqa: F401 (keeps old paths importing)
