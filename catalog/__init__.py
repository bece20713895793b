"""The substance tables, as CSV."""
