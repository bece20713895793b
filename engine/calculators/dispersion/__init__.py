"""Atmospheric dispersion: SLAB, a Gaussian model and the multi-puff model of HJ/T 169-2004."""

from ...model.calculation import Calculator

CALCULATORS: tuple[Calculator, ...] = ()
