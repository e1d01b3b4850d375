"""Ruleset × facts → results and traces, a whole column at a time. It knows nothing of ships."""
