//! Blends: the enthalpy curve, the states that trip CoolProp, and the mixing rules.

use super::super::{
    coolprop::{Inputs, Output, State},
    transport::Mixture,
    *,
};
use crate::numeric::{ZERO_CELSIUS, assert_close};

#[rustfmt::skip]
pub const COMMON: [&str; 17] = [
    "R404A", "R407A", "R407C", "R407F", "R410A", "R444A", "R448A", "R449A", "R450A", "R452A", "R452B",
    "R454A", "R454B", "R454C", "R455A", "R507A", "R513A",
];

/// Temperatures in C and kJ/kg above the bubble point, from an independent Python calculation.
#[test]
fn enthalpy_curves_are_by_mass_quality() {
    #[rustfmt::skip]
    let curves = [
        ("R407C", 600e3, [1.704, 2.892, 4.775, 6.633, 7.787], [0.000, 44.153, 108.406, 170.435, 210.728]),
        ("R407C", 2600e3, [57.112, 57.937, 59.180, 60.400, 61.188], [0.000, 28.231, 69.578, 109.796, 136.031]),
        ("R454B", 900e3, [5.114, 5.293, 5.642, 6.139, 6.598], [0.000, 53.645, 132.102, 207.299, 254.939]),
        ("R454C", 500e3, [-4.552, -2.691, 0.111, 2.454, 3.706], [0.000, 45.584, 107.791, 164.283, 199.885]),
        ("R455A", 600e3, [-5.408, -1.332, 2.725, 5.737, 7.308], [0.000, 49.683, 113.878, 170.907, 206.476]),
    ];
    for (name, pressure, temperatures, enthalpies) in curves {
        let fluid = Fluid::named(name).unwrap();
        let isobar = fluid.at(pressure);
        for (i, quality) in [0.0, 0.2, 0.5, 0.8, 1.0].into_iter().enumerate() {
            let gained = (isobar.enthalpy_at_quality(quality) - isobar.bubble_enthalpy) / 1e3;
            let temperature = isobar.at_quality(quality).temperature - ZERO_CELSIUS;
            assert!(
                (temperature - temperatures[i]).abs() < 0.003,
                "{name} {quality}: {temperature}"
            );
            assert!((gained - enthalpies[i]).abs() < 0.03, "{name} {quality}: {gained}");
        }
    }
}

#[test]
fn the_named_blends_are_those_of_coolprop() {
    let newer = ["R480A", "R482A", "R513B", "R514A", "R515A", "R515B", "R516A"];
    for (name, _) in named_blends().filter(|(name, _)| {
        !newer.contains(name) && crate::fluid::names::recalled_blends().all(|own| own != *name)
    }) {
        let mixture = Mixture::new(&Recipe::named(name).unwrap()).unwrap();
        let theirs = State::real(&format!("{name}.mix")).unwrap().get(Output::MolarMass).unwrap();
        assert_close(mixture.molar_mass(&mixture.feed), theirs, 1e-4);
    }
}

#[test]
fn r482a_takes_the_pair_for_its_hcfo_from_the_hfos() {
    let fluid = Fluid::named("R482A").unwrap();
    assert!(fluid.warnings().iter().any(|text| text.contains("R1224yd(Z) with R1234ze(E)")));
}

/// The pseudo-pure equations are separate fits, which have no holes.
#[test]
fn the_holes_in_the_flash_and_the_critical_points_match_the_pseudo_pure_fits() {
    for (name, pressure) in [("R407C", 26e5), ("R407C", 27e5), ("R410A", 26.1e5), ("R404A", 28e5)] {
        let (fluid, mut fit) = (Fluid::named(name).unwrap(), State::real(name).unwrap());
        assert_close(
            fluid.identity.critical_pressure,
            fit.get(Output::CriticalPressure).unwrap(),
            3e-3,
        );
        for quality in [0.0, 1.0] {
            fit.update(Inputs::PressureQuality, pressure, quality).unwrap();
            let temperature = fluid.at(pressure).at_quality(quality).temperature;
            assert!((temperature - fit.get(Output::Temperature).unwrap()).abs() < 0.05, "{name}");
        }
    }
}

#[test]
fn r454b_at_34_bar_lies_between_states_that_coolprop_can_flash() {
    let (_, mut state) = super::in_coolprop("R454B");
    let mut direct = |bar: f64| {
        state.update(Inputs::PressureQuality, bar * 1e5, 0.0).ok()?;
        Some((bar, state.get(Output::Temperature).unwrap()))
    };
    // ln p is nearly straight in 1/T.
    let (low, high) = (direct(20.0).unwrap(), direct(24.0).unwrap());
    let t = (34.0 / low.0).ln() / (high.0 / low.0).ln();
    let expected = 1.0 / crate::numeric::lerp(1.0 / low.1, 1.0 / high.1, t);
    let fluid = Fluid::named("R454B").unwrap();
    assert!((fluid.at(34e5).bubble_temperature - expected).abs() < 0.3);
    assert!((1.0..1.6).contains(&fluid.at(34e5).glide()));
}

#[test]
fn liquid_viscosity_is_sound_where_coolprop_is_not() {
    // 314 uPa s is REFPROP's value.
    let half_and_half = Fluid::named("R32:0.5 R125:0.5").unwrap();
    assert_close(half_and_half.at(1e5).at_quality(0.0).liquid.viscosity, 314e-6, 0.1);

    let pure = |name: &str| {
        let mut state = State::real(name).unwrap();
        state.update(Inputs::QualityTemperature, 0.0, 250.0).unwrap();
        state.get(Output::Viscosity).unwrap()
    };
    let r452a = Fluid::named("R452A").unwrap();
    let isobar = r452a.at(10e5);
    let liquid = isobar.single_phase(Side::Liquid, isobar.enthalpy_at_temperature(250.0));
    assert!((pure("R32")..pure("R125")).contains(&liquid.phase.viscosity));
}

#[test]
fn a_blend_of_nearly_one_component_is_that_fluid() {
    let (blend, pure) =
        (Fluid::named("R134a:99.99 R125:0.01").unwrap(), Fluid::named("R134a").unwrap());
    let [a, b] = [&blend, &pure].map(|fluid| fluid.at(10e5).at_quality(0.5));
    assert!((a.temperature - b.temperature).abs() < 0.01);
    assert_close(a.liquid.viscosity, b.liquid.viscosity, 1e-3);
    assert_close(a.liquid.conductivity, b.liquid.conductivity, 1e-3);
    assert_close(a.surface_tension, b.surface_tension, 1e-3);
    // Subcooled by 60 K, where the blend takes the values of the equally dense saturated liquid.
    let [a, b] = [&blend, &pure].map(|fluid| {
        let isobar = fluid.at(25e5);
        isobar.single_phase(Side::Liquid, isobar.enthalpy_beyond(Side::Liquid, 60.0)).phase
    });
    assert_close(a.viscosity, b.viscosity, 0.01);
    assert_close(a.conductivity, b.conductivity, 0.01);
}

/// Prints the table in docs/fluids.md.
#[test]
fn mixed_transport_against_the_pseudo_pure_fits() {
    for name in ["R410A", "R407C", "R404A", "R507A"] {
        let (fluid, mut fit) = (Fluid::named(name).unwrap(), State::real(name).unwrap());
        let mut worst = [0.0f64; 5];
        for temperature in (-30..=55).step_by(5).map(|t| ZERO_CELSIUS + f64::from(t)) {
            let at = |quality: f64| {
                let pressure =
                    fluid.pressure_where(temperature, |i| i.at_quality(quality).temperature);
                fluid.at(pressure.unwrap()).at_quality(quality)
            };
            let (bubble, dew) = (at(0.0), at(1.0));
            let values = [
                (0.0, Output::Viscosity, bubble.liquid.viscosity),
                (0.0, Output::Conductivity, bubble.liquid.conductivity),
                (0.0, Output::SurfaceTension, bubble.surface_tension),
                (1.0, Output::Viscosity, dew.vapour.viscosity),
                (1.0, Output::Conductivity, dew.vapour.conductivity),
            ];
            for (worst, (quality, output, value)) in worst.iter_mut().zip(values) {
                fit.update(Inputs::QualityTemperature, quality, temperature).unwrap();
                let deviation = 100.0 * (value / fit.get(output).unwrap() - 1.0);
                *worst = if deviation.abs() > worst.abs() { deviation } else { *worst };
            }
        }
        println!("{name} {worst:+.1?}");
        // The blends of R143a miss the aim in cold liquid viscosity: see docs/fluids.md.
        let viscosity_limit = if ["R404A", "R507A"].contains(&name) { 17.0 } else { 10.0 };
        assert!(worst[0].abs() < viscosity_limit && worst[1..].iter().all(|d| d.abs() < 10.0));
    }
}
