"""The validated vessel model, and its values as columns."""
