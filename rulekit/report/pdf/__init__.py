"""The calculation book as a PDF, set by typst."""
