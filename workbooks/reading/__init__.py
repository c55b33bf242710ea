"""The one reader of users' data files: cases, members, and the tables that --set takes.

`table.read_table` reads named columns, and `grid.read_grid` a block of cells. Both take a file as
people save it, and refuse one that can be read in two ways until `Conventions` settles which.
"""
