"""Building the Excel add-in and the live templates, installing them, and checking the result."""
