"""The parts of ``envrisk calc``: reading what a person gives it, and showing what comes out."""
