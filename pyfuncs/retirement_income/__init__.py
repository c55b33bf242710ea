"""Retirement income: what a fund buys, and how the products compare."""
