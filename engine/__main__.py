"""``python -m envrisk``, for where the ``envrisk`` command is not on the path."""

from .commands.app import main

if __name__ == "__main__":
    main()
