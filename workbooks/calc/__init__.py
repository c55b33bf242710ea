"""Recalculation without Excel: formulas are rewritten for formualizer, which computes them."""
