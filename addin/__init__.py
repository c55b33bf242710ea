"""Add-in: the functions as a spreadsheet sees them."""
