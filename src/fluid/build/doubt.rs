//! How far a blend's mixing parameters may move its saturation temperatures.

use super::{
    super::{pairs::ZETA_ERRORS, transport::Mixture},
    saturation::Node,
};
use crate::text::either;

/// The components of the blends that are over 2.5 K from ASHRAE's boiling points: see docs/fluids.md.
const DISPUTED: [(&[&str], &str); 5] = [
    (&["R22", "R218", "R290"], "the bubble point of R403B 4.7 K below"),
    (&["R22", "RC318"], "the bubble point of R405A 2.8 K below"),
    (&["R134a", "R218"], "the bubble point of R413A 3.6 K below"),
    (&["R1270", "RE170"], "the dew point of R432A 3 K above"),
    (&["R744", "R1234ze(E)"], "the bubble point of R445A 8.7 K below"),
];

/// The warnings for a blend, judged along one isobar.
pub fn warnings(mixture: &Mixture, isobar: &[Node]) -> impl Iterator<Item = String> {
    estimated(mixture, isobar).into_iter().chain(disputed(mixture))
}

fn estimated(mixture: &Mixture, isobar: &[Node]) -> Option<String> {
    if mixture.estimated_pairs.is_empty() {
        return None;
    }
    let name = |position: usize| mixture.components[position].substance.name;
    let pairs =
        mixture.estimated_pairs.iter().map(|&[i, j]| format!("{} with {}", name(i), name(j)));
    let most = isobar.iter().map(|node| sensitivity(mixture, node)).fold(0.0, f64::max);
    let [typical, large] = ZETA_ERRORS.map(|error| (10.0 * error * most).ceil() / 10.0);
    Some(format!(
        "CoolProp has no mixing parameters for {}: estimated from similar pairs, which typically \
         moves saturation temperatures by {typical} K and can move them by {large} K",
        either(pairs)
    ))
}

/// The change in temperature for a kelvin of error in every estimated zeta, at one pressure.
///
/// The boiling point scales with the reducing temperature, to which zeta adds x_i x_j zeta. At the
/// bubble point what counts is that term's partial molar value, averaged over the first vapour.
/// Errors are added, since like pairs share their estimate.
fn sensitivity(mixture: &Mixture, node: &Node) -> f64 {
    let x = &node.liquid.fractions;
    let y = if node.quality == 0.0 { &node.vapour.fractions } else { x };
    let weight = |&[i, j]: &[usize; 2]| (y[i] * x[j] + y[j] * x[i] - x[i] * x[j]).abs();
    let reduced = node.liquid.temperature / mixture.pseudo_critical(x, 1.0).temperature;
    reduced * mixture.estimated_pairs.iter().map(weight).sum::<f64>()
}

fn disputed(mixture: &Mixture) -> impl Iterator<Item = String> {
    let has = |name: &&str| mixture.components.iter().any(|part| part.substance.name == *name);
    DISPUTED.iter().filter(move |(names, _)| names.iter().all(has)).map(|(names, gap)| {
        format!(
            "the mixing parameters for {} put {gap} the ASHRAE Handbook's; check the saturation \
             temperatures against the maker's tables",
            names.join(" with ")
        )
    })
}
