"""Read tables by their forms, however they are laid out. This package knows layouts and no subject."""
