"""A calculator's inputs as a person gives them, and the standards' tables as calculators. For ``envrisk calc``."""
