"""One page's life: loading, scripts and navigation."""
