"""Works on stored JSON reports: proves one, or compares two."""
