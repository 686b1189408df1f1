"""Daily settlements, reference prices and index closes. calculators/ reads their files."""
