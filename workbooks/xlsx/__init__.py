"""The .xlsx format: reading a workbook, and changing its values in place."""
