"""Load rule packs, derive a dossier's facts by them and record how. Knows no standard."""
