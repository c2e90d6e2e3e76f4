"""Layout mathematics: arrays in, arrays out."""
