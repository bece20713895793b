"""The types that pass between stages. Imports no other stage."""
