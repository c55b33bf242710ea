"""Interest: rates, yield curves and discounting."""
