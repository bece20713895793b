"""The rule packs: one folder of YAML for each standard and edition."""
