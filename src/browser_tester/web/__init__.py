"""One module for each web API. Each adds itself to the global object with `@extends`."""
