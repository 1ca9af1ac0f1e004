"""The JavaScript engine, and the binder that shows Python classes to scripts."""
