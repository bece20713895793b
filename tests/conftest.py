import os

from hypothesis import settings

# A failure of our own must fail the test, not come back as the verdict `unreadable`.
os.environ.setdefault("ENVRISK_DEBUG", "1")

settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
settings.load_profile("seeded")
