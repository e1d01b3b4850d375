"""Rulesets: their model, editions, lookup and compilation."""
