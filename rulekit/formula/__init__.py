"""The formula language: parse, print, check dimensions, and evaluate on whole columns."""
