"""Variable annuities: a payout with a guaranteed floor, and what the floor is worth."""
