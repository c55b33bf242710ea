"""The add-in's VBA: three small fixed modules, and two that are written from the catalogue."""
