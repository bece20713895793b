"""Put an evaluation into words: findings, steps and what was not checked."""
