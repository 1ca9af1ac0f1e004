"""XML parsing and serialization."""
