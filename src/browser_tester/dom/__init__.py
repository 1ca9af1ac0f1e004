"""https://dom.spec.whatwg.org/: nodes, mutation, selectors, events and serialization."""
