"""The functions as a spreadsheet sees them: the catalogue, cell values and the xlwings UDFs."""
