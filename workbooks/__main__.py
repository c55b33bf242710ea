"""Runs the command line as `python -m workbooks`."""

from workbooks.cli import main

if __name__ == "__main__":
    main(prog_name="annuitas")
