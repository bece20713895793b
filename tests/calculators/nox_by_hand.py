"""The NOx manual's formulas written out a second time, with none of the product's code or tables.

They find slips of typing, but not a misreading of the method: the impact statement that prints these formulas gives no
result that could test them. Its machinery and statistics are held to its figures in test_nox.py.
"""

from math import exp, pi, sqrt

Z = 1.5


def reflected(height, sigma_z, images=(0,)):
    return sum(exp(-((Z + sign * height + image) ** 2) / (2 * sigma_z**2)) for sign in (-1, 1) for image in images)


def plume(distance, wind, height, sigma_z):
    return reflected(height, sigma_z) / (sqrt(2 * pi) * pi / 8 * distance * sigma_z * wind)


def weak_wind(distance, wind, height, alpha, gamma):
    total = 0
    for offset in (Z - height, Z + height):
        eta2 = distance**2 + (alpha / gamma * offset) ** 2
        total += exp(-((wind * offset) ** 2) / (2 * gamma**2 * eta2)) / eta2
    return total / (sqrt(2 * pi) * pi / 8 * gamma)


def calm(distance, height, alpha, gamma):
    both = sum(1 / (distance**2 + (alpha / gamma * offset) ** 2) for offset in (height - Z, height + Z))
    return both / ((2 * pi) ** 1.5 * gamma)


def one_hour(wind, height, sigma_y, sigma_z, images=(0,)):
    return reflected(height, sigma_z, images) / (2 * pi * sigma_y * 20**0.2 * sigma_z * wind)


def class_b(distance):
    """σy and σz from 500 to 1,000 m."""
    return 0.282 * distance**0.914, 0.0570 * distance**1.094


def class_d(distance):
    """σy and σz up to 1,000 m."""
    return 0.1107 * distance**0.929, 0.1046 * distance**0.826


def no2_share(oxidation, ozone, wind, distance, beta):
    return 1 - 0.83 / (1 + beta) * (exp(-oxidation * wind * ozone * distance / wind) + beta)
