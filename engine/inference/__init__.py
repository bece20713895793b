"""Load rule packs, fire them over a dossier and record what happened. Knows no standard."""
