"""What all simulations share: seeding, variance reduction, standard errors, limits and a cache."""
