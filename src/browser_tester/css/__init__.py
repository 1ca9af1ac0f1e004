"""Declarations, style sheets and the cascade. There is no layout."""
