"""Laying out a workbook by names, from the top of each sheet down, with no addresses."""
