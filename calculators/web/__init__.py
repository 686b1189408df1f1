"""The calculators' pages, routes, filters and drawings."""
