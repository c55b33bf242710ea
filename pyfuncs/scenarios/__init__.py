"""Economic scenarios: interest rates, bonds and equity, month by month."""
