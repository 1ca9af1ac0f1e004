"""SVG elements, with the values and measures that charting libraries read."""
