"""What rules may read: the vessel's stated fields, and derived ones computed on demand."""

from rulekit.facts import structure as structure  # registers its derived fields
