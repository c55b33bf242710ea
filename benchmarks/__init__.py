"""Benchmarks. Each module has a `measure()` that yields its lines. Run: python -m benchmarks"""
