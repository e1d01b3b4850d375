"""The pint registry, and the grammar of numbers and units as people write them."""
