"""Records what a person does in a real browser."""
