"""Fractal noise, which makes coasts and borders wander at several scales."""

import numpy as np

from renderer.arrays import Floats

_TABLE = 128  # a power of two, so that a mask wraps round it


def fractal(
    points: Floats, longest: float, shortest: float, decay: float, rng: np.random.Generator
) -> Floats:
    """Octaves of value noise at the points. The longest has a spread near 1, each next `decay` times that."""
    place = (points @ [1, 1j]).astype(np.complex64)
    # A stream of its own, so that one octave more or less leaves every later field as it was.
    (rng,) = rng.spawn(1)
    total = np.zeros(len(points), np.float32)
    wavelength, amplitude = max(longest, shortest), 1.0
    while wavelength > 0.7 * shortest:
        # The finest octave fades in, lest a slightly larger map gain it all at once.
        amplitude *= min((wavelength / shortest - 0.7) / 0.3, 1)
        # Each octave is turned, so that its lattice leaves no grain.
        turn = np.complex64(np.exp(2j * np.pi * rng.random()) / wavelength)
        total += amplitude * _octave(place * turn + np.complex64(rng.random(2) @ [9, 9j]), rng)
        wavelength, amplitude = wavelength / 2, amplitude * decay
    return total


def _octave(place: Floats, rng: np.random.Generator) -> Floats:
    # Bounded values: one deep trough could cut a country in two.
    table = np.pad(rng.uniform(-2, 2, (_TABLE, _TABLE)).astype(np.float32), (0, 1), mode="wrap").ravel()
    left, top = np.floor(place.real), np.floor(place.imag)
    across, down = _ease(place.real - left), _ease(place.imag - top)
    corner = (top.astype(np.int64) & _TABLE - 1) * (_TABLE + 1) + (left.astype(np.int64) & _TABLE - 1)
    upper = table[corner] * (1 - across) + table[corner + 1] * across
    lower = table[corner + _TABLE + 1] * (1 - across) + table[corner + _TABLE + 2] * across
    return upper * (1 - down) + lower * down


def _ease(share: Floats) -> Floats:
    return share * share * (3 - 2 * share)
