"""Valuing a pension scheme: from a membership file and a basis to a workbook or a CSV file."""
