"""Naval architecture on SI floats and arrays. Nothing here knows a rule."""
