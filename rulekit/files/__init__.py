"""YAML and tables, read into nodes that remember their file and line."""
