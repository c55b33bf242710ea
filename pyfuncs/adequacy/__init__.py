"""Contribution adequacy: replacement ratios, and the rates that reach a target."""
