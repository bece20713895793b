"""Read labelled parameters and results, whether they stand in a table of any orientation or in running prose.

This package knows layouts and no subject. A ``Lexicon`` gives it the terms of one.
"""

from .lexicon import Lexicon
from .prose import read_prose
from .records import Reading, Record, gather
from .signs import state_signs
from .tables import read_table

__all__ = ["Lexicon", "Reading", "Record", "gather", "read_prose", "read_table", "state_signs"]
