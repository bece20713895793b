"""Choose the language of what a user reads."""

import locale
import os
import sys

from .text import Language


def local_language() -> Language:
    """Chinese where ENVRISK_LANG or the locale says so, else English."""
    for variable in ("ENVRISK_LANG", "LC_ALL", "LC_MESSAGES", "LANGUAGE", "LANG"):
        if setting := os.environ.get(variable):
            return _language_of(setting)
    if sys.platform == "win32":
        import ctypes

        return _language_of(locale.windows_locale.get(ctypes.windll.kernel32.GetUserDefaultUILanguage(), ""))
    return _language_of(locale.getlocale()[0] or "")


def _language_of(setting: str) -> Language:
    return "zh" if setting.lower().startswith(("zh", "chinese")) else "en"
