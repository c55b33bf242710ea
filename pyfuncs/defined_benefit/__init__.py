"""Defined benefit: past service liabilities, longevity and whole schemes."""
