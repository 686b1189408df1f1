"""The auditor's pages and downloads."""
