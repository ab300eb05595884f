"""The tables and notes on the sheets of a worm and its wheel."""

from collections.abc import Mapping
from functools import partial

from gearcad.core.results import StageResult
from gearcad.core.worm.model import WormPair
from gearcad.design.worm import FlankForm
from gearcad.geometry.drawings import worm_views, worm_wheel_views
from gearcad.geometry.drawings.content import Row, Rows, SheetContent, Table, heat_treatment_text, material_text
from gearcad.geometry.drawings.dimensions import figure

FORMS = {
    FlankForm.ZA: "straight in the axial section",
    FlankForm.ZN: "straight in the normal section of the space",
    FlankForm.ZI: "involute in the transverse section",
    FlankForm.ZK: "cut by a double-cone disc, tilted by the lead angle",
    FlankForm.ZC: "cut by a disc with convex arcs, tilted by the lead angle",
}


def describe_sheets(stage: StageResult, roughness: Mapping[str, float]) -> dict[str, SheetContent]:
    pair: WormPair = stage.model
    return {"worm": _worm(pair, Rows(stage, 0), roughness), "wheel": _wheel(pair, Rows(stage, 1), roughness)}


def _worm_data(pair: WormPair, rows: Rows) -> list[Row]:
    """Both sheets carry these: the wheel's hob is a copy of the worm."""
    form = pair.worm.form
    data = [
        ("Flank form", "", form),
        rows.plain("Number of starts", "z1", "z"),
        rows.plain("Axial module", "mx", "m_x", 4),
        rows.plain("Normal pressure angle" if form in ("ZA", "ZI") else "Pressure angle of the tool", "αn", "alpha_n"),
        rows.plain("Reference diameter", "d1", "d"),
        rows.plain("Lead angle", "γ", "gamma"),
        ("Hand", "", pair.worm.hand),
        rows.plain("Lead", "pz", "p_z"),
        rows.plain("Nominal axial thickness", "sx1", "s_x1"),
    ]
    if form is FlankForm.ZI:
        data.append(rows.plain("Base diameter", "db1", "d_b1"))
    if "d_0" in rows.stage.record:
        data.append(rows.plain("Disc diameter at the reference cylinder", "d0", "d_0"))
    if "rho_0" in rows.stage.record:
        data.append(rows.plain("Radius of the disc's arcs", "ρ0", "rho_0"))
    return data


def _mesh(rows: Rows) -> list[Row]:
    return [
        rows.tolerance("Centre distance in assembly, ±", "fa", "f_a"),
        rows.tolerance("Shaft angle over the wheel's width, ±", "fΣ", "f_Sigma"),
        rows.limits("Normal backlash, max. / min.", "jn", "j_n_ei"),
    ]


def _worm(pair: WormPair, rows: Rows, roughness: Mapping[str, float]) -> SheetContent:
    worm = pair.worm
    thickness = [rows.limits(f"Normal chord at a height of {figure(rows['h_chord'])}", "sc1", "s_chord_ei1")]
    if worm.has_wire_size:
        thickness.append(rows.limits(f"Over 3 wires Ø{figure(rows['D_M1'])}", "MdR", "M_dR_ei1"))
    mate = [("Teeth of the wheel", "z2", f"{pair.wheel.hobbing.teeth}"), rows.plain("Centre distance", "a", "a")]
    runout = rows.tolerance("Runout of the thread", "fr", "F_r_runout")
    return SheetContent(
        title=f"{worm.form} worm",
        material=material_text(worm.material),
        heat_treatment=heat_treatment_text(worm.material, worm.module),
        largest_size=worm.length,
        arrangements=partial(worm_views.arrangements, worm, rows, roughness),
        tables=[
            Table("Worm data", [*_worm_data(pair, rows), rows.plain("Root fillet radius", "ρf", "c_1")]),
            Table("Mating wheel", mate),
            Table("Thread thickness, upper / lower limit", thickness),
            Table(f"Tolerances: PN-80/M-88522.04, {pair.accuracy}", [runout, *_mesh(rows)]),
        ],
        notes=[
            f"The flanks are {FORMS[worm.form]}.",
            "Datum A is the common axis of both shaft ends, which have the same diameter.",
            "Remove the incomplete ends of the thread where they are thinner than its tip.",
        ],
    )


def _wheel(pair: WormPair, rows: Rows, roughness: Mapping[str, float]) -> SheetContent:
    wheel, hobbing = pair.wheel, pair.wheel.hobbing
    data = [
        rows.plain("Number of teeth", "z2", "z"),
        rows.plain("Reference diameter", "d2", "d"),
        rows.plain("Profile shift coefficient", "x2", "x_2", 4),
        rows.plain("Root diameter in the mid-plane", "df2", "d_f"),
        ("Outside diameter of the hob", "da0", figure(2 * hobbing.hob_radius)),
        rows.plain("Tip radius of the hob", "ρa0", "c_1"),
        ("Axial thickness of the hob", "sx0", figure(rows["s_x1"] + rows["Delta_x"])),
    ]
    thickness = [(f"Normal chord at a height of {figure(rows['h_chord'])}", "sc2", f"({figure(rows['s_chord2'])})")]
    if wheel.has_ball_size:
        thickness.append(
            (f"Over 2 balls Ø{figure(rows['D_M2'])}, in the mid-plane", "MdK", f"({figure(rows['M_dK'])})")
        )
    notes = [
        "Hob with a copy of the mating worm, at the centre distance shown; that sets the tooth thickness.",
        f"Datum A is the axis of the {'bore' if wheel.bore else 'outside cylinder; this wheel has no bore'}.",
        f"Rim chamfers: {figure(wheel.rim.chamfer)} × 45°. The mark on the reference arc is for the flanks.",
    ]
    if wheel.bore and wheel.bore.keyway:
        notes.append("Keyway to DIN 6885-1, centred under a tooth in the mid-plane.")
    runout = rows.tolerance("Runout of the teeth", "Fr", "F_r_runout")
    return SheetContent(
        title="Worm wheel",
        material=wheel.material,
        heat_treatment="None; centrifugally cast" if wheel.material.startswith("Cu") else "None",
        largest_size=2 * wheel.rim.outside_radius,
        arrangements=partial(worm_wheel_views.arrangements, wheel, rows, roughness),
        tables=[
            Table("Wheel data", data),
            Table("Mating worm", _worm_data(pair, Rows(rows.stage, 0))),
            Table("Tooth thickness, for reference", thickness),
            Table(f"Tolerances: PN-80/M-88522.04, {pair.accuracy}", [runout, *_mesh(rows)]),
        ],
        notes=notes,
    )
