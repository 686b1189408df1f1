"""Plain functions from terms and inputs to results. No Django, no clock, no figures."""
