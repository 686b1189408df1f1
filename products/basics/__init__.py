"""Months, decimals, dates, rule numbers, wording, redlines, encodings, parameters and refusals."""
