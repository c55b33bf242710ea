"""Life contingencies: survival, annuities and assurances on one or two lives."""
