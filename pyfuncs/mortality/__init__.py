"""Mortality: life tables, built in or a user's own, with their adjustments and improvements."""
