"""Whole calculations for the commands: they only call the analyses and the engine."""
