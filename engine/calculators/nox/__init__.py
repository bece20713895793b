"""Routine air quality by the method of Japan's NOx total-control manual (窒素酸化物総量規制マニュアル, 2000)."""

from . import annual, assessment, construction, hourly, plume

CALCULATORS = (
    *plume.CALCULATORS,
    *annual.CALCULATORS,
    *hourly.CALCULATORS,
    *construction.CALCULATORS,
    *assessment.CALCULATORS,
)
