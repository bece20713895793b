"""Work out a document's facts, and compare them with what it states."""
