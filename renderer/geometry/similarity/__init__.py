"""Like things put together: on a plane, or in a row."""
