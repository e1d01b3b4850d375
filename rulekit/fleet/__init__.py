"""Checks many vessels: one after another, on several cores, or on a cluster."""
