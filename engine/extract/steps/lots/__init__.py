"""Stocks as the rest of a report describes them, each as a *lot*: in sentences, tanks, baths, pipes and stores."""
