"""Workbooks without Excel: templates, recalculation and the command line."""
