"""Run the commands from a checkout, installed or not: ``python cli.py check report.docx``."""

import sys
from importlib.util import module_from_spec, spec_from_file_location
from pathlib import Path

# The folders of the checkout, under the names that an installation gives them. Worker processes run this too.
for name, folder in (("envrisk", "engine"), ("envrisk.rules", "rules"), ("envrisk.catalog", "catalog")):
    spec = spec_from_file_location(name, Path(__file__).resolve().parent / folder / "__init__.py")
    assert spec is not None and spec.loader is not None
    sys.modules[name] = module_from_spec(spec)
    spec.loader.exec_module(sys.modules[name])

if __name__ == "__main__":
    from envrisk.commands.app import main

    main()
