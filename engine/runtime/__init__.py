"""What the audit, the web page and the commands need of the machine: processes, databases and files."""

# For one file, unless the user sets another.
TIME_LIMIT_SECONDS = 300
