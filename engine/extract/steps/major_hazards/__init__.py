"""Major hazard installations: the units that are each tested alone, what is concluded of them, and their grades."""
