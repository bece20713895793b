"""SLAB (D. L. Ermak, 1990): a dense gas cloud over flat ground, written from the model's equations.

``case`` holds the inputs, ``sources`` turns them into a first cloud, ``march`` carries it downwind by the laws in
``plume`` and ``puff``, ``track`` strings those stages together, and ``field`` turns the track into concentrations.
Everything is in SI units.
"""
