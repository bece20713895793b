"""The phrasings of words.yaml."""

from ..phrasebook import Phrasebook

WORDS = Phrasebook(__name__.rpartition(".")[0])
