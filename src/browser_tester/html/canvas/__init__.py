"""The `<canvas>` element and its 2D context. Calls are recorded; no pixels are drawn."""
