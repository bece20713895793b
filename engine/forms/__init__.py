"""Forms: how each kind of table or statement is printed, as the packs declare it. docs/forms.md has the format."""

from .library import Declared, load_forms
from .phrasebook import COMMON, Phrasebook, words_of
from .schema import Form, Forms, Phrase, Slot

__all__ = ["COMMON", "Declared", "Form", "Forms", "Phrase", "Phrasebook", "Slot", "load_forms", "words_of"]
