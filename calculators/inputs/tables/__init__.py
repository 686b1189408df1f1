"""One reader for every table that a user sends: CSV, TSV, XLSX or pasted text."""
