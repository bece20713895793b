"""What ``envrisk rules verify`` asks of a pack."""
