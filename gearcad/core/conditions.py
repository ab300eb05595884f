"""The duty, oil and materials, as the ratings of cylindrical and bevel gears enter them."""

from collections.abc import Sequence

from gearcad.core import oil
from gearcad.core.calculation import Calculation, origin_of
from gearcad.core.load import Conditions, Load, record_speeds
from gearcad.core.materials import Material, record_materials
from gearcad.core.strength import record_mean_stress_factor
from gearcad.design.duty import Lubrication
from gearcad.design.stage import LifeKeys


def record_conditions(
    calc: Calculation, conditions: Conditions, load: Load, materials: Sequence[Material], rating: LifeKeys
) -> None:
    calc.section("Duty, oil and materials")
    record_speeds(calc, conditions, load)
    oil.record_oil(calc, conditions.lubricant, conditions.profiles)
    calc.read("theta_oil", "oil temperature", "degC", conditions.lubricant, "temperature")
    if conditions.lubricant.method is Lubrication.SPRAY:
        calc.warn("lubricant.method is not used: only worm pairs have a heat balance.")
    calc.run(oil.warm_viscosity, oil.dynamic_viscosity)
    oil.warn_of_temperature(calc, "theta_oil", conditions.lubricant, conditions.profiles)
    record_materials(calc, materials)
    record_mean_stress_factor(calc, reversing=conditions.reversing)
    calc.read("long_life_factor", "life factors at 1e10 cycles", "", rating, "long_life_factor")
    calc.setting("some pitting acceptable", rating.limited_pitting, origin_of(rating, "limited_pitting"))
