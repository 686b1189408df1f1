"""Settings, root addresses and the entry points. Nothing imports it."""

import products  # noqa: F401 (keeps old paths importing)
