"""The functions of this package that `pyfuncs` and the add-in offer."""
