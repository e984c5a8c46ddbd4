"""What a cake is made of: its resistance from its particles, and its size from a solids balance.

Sources: Srivastava, lecture 29 (Kozeny's resistance); Atta, lecture 33 (the thickness). The
balances are derived in lessons 03 and 05.
"""

from typing import Annotated, Any

import numpy as np

from filtlib.cake.kinds import CakeShare, PerMass, PerVolume, Solids
from filtlib.fluid import ROOM_WATER, AnyFluid
from filtlib.granular.kozeny import BLAKE_K, KozenyConstant, permeability
from filtlib.units import InputError
from filtlib.units.checking import Kind
from filtlib.units.equations import equation
from filtlib.units.kinds import (
    Area,
    Depth,
    Flow,
    GrainDensity,
    GrainSize,
    Length,
    Porosity,
    Resistance,
    Sphericity,
    Volume,
)

SlurryFraction = Annotated[Any, Kind("the mass fraction of solids", "", "0.1", above=0, below=1)]
MassFlow = Annotated[Any, Kind("a mass flow", "kg/s", "500 kg/h", at_least=0)]
WetToDry = Annotated[Any, Kind("the mass of wet cake per mass of dry cake", "", "2", at_least=1)]


@equation()
def kozeny_resistance(
    *,
    diameter: GrainSize,
    porosity: Porosity,
    sphericity: Sphericity = 1,
    k: KozenyConstant = BLAKE_K,
) -> PerVolume:
    """A cake's resistance per volume by Kozeny, r_c = kS²(1−ε)²/ε³. It is only an estimate.

    Args:
        diameter: the particle diameter d.
        porosity: the porosity ε of the cake.
        sphericity: the sphericity ψ, which is 1 for a sphere.
        k: Kozeny's constant k. A book's 150 or 180 is 36k.

    Range: a rigid cake of particles of one size. Measure a real cake.

    Source: Srivastava, lecture 29.

    >>> kozeny_resistance(diameter="2 um", porosity=0.5)
    7.5×10¹³ 1/m²
    """
    return 1 / permeability.formula(
        diameter=diameter, porosity=porosity, sphericity=sphericity, k=k
    )


@equation()
def cake_per_filtrate(
    *, solids_per_filtrate: Solids, porosity: Porosity, grain_density: GrainDensity
) -> CakeShare:
    """The volume of cake left by each volume of filtrate, φ = c/((1−ε)ρₛ).

    Args:
        solids_per_filtrate: the mass c of dry solids per volume of filtrate.
        porosity: the porosity ε of the cake.
        grain_density: the density ρₛ of the solid itself, without its pores.

    Range: a cake of even porosity.

    Source: derived in lesson 03.

    >>> cake_per_filtrate(solids_per_filtrate="25 kg/m3", porosity=0.5, grain_density="2500 kg/m3")
    0.02
    """
    return solids_per_filtrate / ((1 - porosity) * grain_density)


@equation()
def resistance_per_mass(
    *, resistance_per_volume: PerVolume, porosity: Porosity, grain_density: GrainDensity
) -> PerMass:
    """The specific cake resistance, α = r_c/((1−ε)ρₛ), so that αc = r_c φ.

    Args:
        resistance_per_volume: the cake's resistance per volume, r_c.
        porosity: the porosity ε of the cake.
        grain_density: the density ρₛ of the solid itself, without its pores.

    Range: a cake of even porosity.

    Source: derived in lesson 03.

    >>> resistance_per_mass(resistance_per_volume="5e13 1/m2", porosity=0.5,
    ...                     grain_density="2500 kg/m3")
    4×10¹⁰ m/kg
    """
    volume_per_mass = cake_per_filtrate.formula(
        solids_per_filtrate=1, porosity=porosity, grain_density=grain_density
    )
    return resistance_per_volume * volume_per_mass


@equation()
def kozeny_diameter(
    *,
    resistance_per_mass: PerMass,
    porosity: Porosity,
    grain_density: GrainDensity,
    sphericity: Sphericity = 1,
    k: KozenyConstant = BLAKE_K,
) -> GrainSize:
    """The particle size that a cake's resistance implies, d = (6/ψ)√(k(1−ε)/(αρₛε³)).

    Args:
        resistance_per_mass: the specific cake resistance α.
        porosity: the porosity ε of the cake.
        grain_density: the density ρₛ of the solid itself, without its pores.
        sphericity: the sphericity ψ, which is 1 for a sphere.
        k: Kozeny's constant k. A book's 150 or 180 is 36k.

    Range: a rigid cake. It is a surface mean, which the finest particles dominate.

    Source: Kozeny's equation of lesson 01, solved for the size.

    >>> kozeny_diameter(resistance_per_mass="6e10 m/kg", porosity=0.5,
    ...                 grain_density="2500 kg/m3").to("um")
    2 µm
    """
    # The resistance goes as 1/d², so it is enough to know it for d = 1.
    per_volume = kozeny_resistance.formula(
        diameter=1, porosity=porosity, sphericity=sphericity, k=k
    )
    volume_per_mass = cake_per_filtrate.formula(
        solids_per_filtrate=1, porosity=porosity, grain_density=grain_density
    )
    return (per_volume * volume_per_mass / resistance_per_mass) ** 0.5


@equation()
def thickness(*, volume: Volume, area: Area, cake_per_filtrate: CakeShare) -> Depth:
    """The thickness of the cake that `volume` of filtrate leaves, L = φV/A.

    Args:
        volume: the volume V of filtrate.
        area: the filter area A.
        cake_per_filtrate: the volume φ of cake per volume of filtrate.

    Range: a cake that grows evenly.

    Source: Atta, lecture 33.

    >>> thickness(volume="0.5 m3", area="0.5 m2", cake_per_filtrate=0.02).to("mm")
    20 mm
    """
    return cake_per_filtrate * volume / area


@equation()
def equivalent_thickness(
    *, medium_resistance: Resistance, resistance_per_volume: PerVolume
) -> Depth:
    """The thickness of cake that would resist as much as the cloth, L_eq = R_m/r_c.

    Args:
        medium_resistance: the resistance R_m of the filter medium.
        resistance_per_volume: the cake's resistance per volume, r_c.

    Range: a cake of even resistance. For a compressible cake it changes with the pressure.

    Source: derived in lesson 03.

    >>> equivalent_thickness(medium_resistance="1e11 1/m",
    ...     resistance_per_volume="5e13 1/m2").to("mm")
    2 mm
    """
    return medium_resistance / resistance_per_volume


@equation()
def full_frame_volume(
    *, frame_thickness: Length, area: Area, cake_per_filtrate: CakeShare
) -> Volume:
    """The filtrate that fills a press's frames, V = AL_f/(2φ).

    Args:
        frame_thickness: the thickness L_f of a frame.
        area: the filter area A, counting both faces of every frame.
        cake_per_filtrate: the volume φ of cake per volume of filtrate.

    Range: cakes that grow evenly from both faces of each frame.

    Source: derived in lesson 05.

    >>> full_frame_volume(frame_thickness="40 mm", area="10 m2", cake_per_filtrate=0.05)
    4 m³
    """
    growth = thickness.formula(volume=1, area=area, cake_per_filtrate=cake_per_filtrate)
    return frame_thickness / (2 * growth)


def _require_filtrate(slurry_fraction: Any, wet_to_dry: Any, **_: Any) -> None:
    if np.any(slurry_fraction * wet_to_dry >= 1):
        raise InputError(
            "slurry_fraction × wet_to_dry must be below 1. Otherwise the wet cake weighs as much "
            "as the whole slurry, and no filtrate is left."
        )


@equation(check=_require_filtrate)
def solids_per_filtrate(
    *, slurry_fraction: SlurryFraction, wet_to_dry: WetToDry, fluid: AnyFluid = ROOM_WATER
) -> Solids:
    """Dry solids per volume of filtrate, c = ρxₛ/(1 − m_w xₛ): some liquid stays in the cake.

    Args:
        slurry_fraction: the mass fraction xₛ of solids in the slurry.
        wet_to_dry: the mass of the wet cake over its mass when dried, m_w.
        fluid: the fluid, from `water` or `Fluid`.

    Range: a clear filtrate.

    Source: derived in lesson 05.

    >>> solids_per_filtrate(slurry_fraction=0.1, wet_to_dry=2)
    124.8 kg/m³
    """
    return fluid.density * slurry_fraction / (1 - wet_to_dry * slurry_fraction)


@equation()
def solids_flow(
    *,
    slurry_flow: Flow,
    slurry_fraction: SlurryFraction,
    grain_density: GrainDensity,
    fluid: AnyFluid = ROOM_WATER,
) -> MassFlow:
    """The dry solids that a slurry carries, F_s = Q_s xₛ/(xₛ/ρₛ + (1 − xₛ)/ρ).

    Args:
        slurry_flow: the volume flow Q_s of the slurry.
        slurry_fraction: the mass fraction xₛ of solids in the slurry.
        grain_density: the density ρₛ of the solid itself, without its pores.
        fluid: the fluid, from `water` or `Fluid`.

    Range: a solid that does not dissolve, so that the two volumes add.

    Source: derived in lesson 05.

    >>> solids_flow(slurry_flow="10 m3/h", slurry_fraction=0.2,
    ...     grain_density="2500 kg/m3").to("kg/h")
    2269 kg/h
    """
    volume_per_mass = slurry_fraction / grain_density + (1 - slurry_fraction) / fluid.density
    return slurry_flow * slurry_fraction / volume_per_mass


@equation()
def porosity(
    *, wet_to_dry: WetToDry, grain_density: GrainDensity, fluid: AnyFluid = ROOM_WATER
) -> Porosity:
    """The porosity of a cake whose pores are full, from its wet and dry masses.

    Args:
        wet_to_dry: the mass of the wet cake over its mass when dried, m_w.
        grain_density: the density ρₛ of the solid itself, without its pores.
        fluid: the fluid, from `water` or `Fluid`.

    Range: a cake whose pores are full of liquid.

    Source: a balance of masses, as in lesson 05.

    >>> round(porosity(wet_to_dry=1.4, grain_density="2500 kg/m3"), 2)
    0.5
    """
    liquid_per_solid = (wet_to_dry - 1) * grain_density
    return liquid_per_solid / (liquid_per_solid + fluid.density)
