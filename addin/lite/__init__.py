"""xlwings Lite, which runs Python inside Excel on a Mac or on the web."""
