"""What rules may read: the vessel's stated fields, and derived ones computed on demand."""

# Importing these registers their derived fields.
from rulekit.facts import loading as loading
from rulekit.facts import planing as planing
from rulekit.facts import stability as stability
from rulekit.facts import structure as structure
