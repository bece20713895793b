"""Look up and pair what each accident scenario needs, and run the models of its predictions.

Nothing here decides which value is used: that is left to the assumptions of rules/hj169-2018-source.
"""

from ...model.dossier import Ask, Item
from . import endpoints, profiles, properties, sources, stocks, weather
from .supplying import substance_of


def supply(report: Item) -> None:
    endpoints.supply_toxicants(report)
    for scenario in report.walk("source.scenario"):
        substance = substance_of(scenario)
        endpoints.supply_scenario(scenario, substance, report)
        weather.supply(scenario, report)
        sources.supply_neighbours(scenario, report)
        if substance:
            properties.supply(scenario, substance)
            stocks.supply(scenario, substance, report)
    profiles.supply_targets(report)


def supply_dependent(report: Item, ask: Ask) -> None:
    """Each step may ask for what rests on the steps before it, and never on those after."""
    for scenario in report.walk("source.scenario"):
        substance = substance_of(scenario)
        stocks.supply_mention(scenario, ask)
        if substance:
            properties.supply_vapour_pressures(scenario, substance, ask)
        for prediction in scenario.walk("dispersion.prediction"):
            # The models take a while to import, and most reports have no prediction.
            from . import reach

            sources.supply_pool(prediction, scenario, ask)
            profiles.supply(prediction, scenario, report, ask)
            reach.supply(prediction, scenario, report, ask)
