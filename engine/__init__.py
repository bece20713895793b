"""Check environmental risk reports by deriving them again."""
