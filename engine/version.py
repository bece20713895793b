"""The product's version, in a module of its own so that any stage may read it."""

VERSION = "0.1.0"
