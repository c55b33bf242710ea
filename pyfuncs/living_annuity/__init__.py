"""Living annuities: guaranteed, living and with-profits annuities compared."""
