"""The outputs of an audit: the terminal, a workbook, CSV and JSON. Each shows the tables of ``tables.TABLES``."""
