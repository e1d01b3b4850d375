"""Reports for people and for programs, all drawn from one `Report`."""
