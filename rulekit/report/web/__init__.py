"""Self-contained HTML: the report, and a ruleset as a rule book."""
