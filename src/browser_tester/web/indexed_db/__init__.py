"""https://w3c.github.io/IndexedDB/, in memory. Databases last as long as the harness."""
