"""Read a pack, and compile its expressions, conditions and rules."""
