"""Many variants of one vessel at once: only what a varied field reaches is worked out again."""
