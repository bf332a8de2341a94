//! A seeded fuzz test of the parsers. `MICROFIN_FUZZ_ROUNDS` sets its length.

use super::{
    points::{Areas, Points},
    schema::{KEYS, Kind},
    *,
};
use crate::tube::Basis;
use fastrand::Rng;

#[rustfmt::skip]
const FRAGMENTS: [&str; 44] = [
    "0", "1", "9", "200", ".", ",", ";", "-", "−", "e", "E+", "308", "/", " ", "\t", "\n", "\r", "\"", "'", "%", "°", "²", "·", "(", ")",
    "^", "mm", "kg", "F", "psi", "NaN", ":", "{", "}", "[", "]", "&a ", "*a", "#", "!", "µ", "İ", "\u{feff}", "\u{1f9ca}",
];

fn rounds() -> usize {
    std::env::var("MICROFIN_FUZZ_ROUNDS").map_or(5000, |rounds| rounds.parse().unwrap())
}

fn mutated(random: &mut Rng, text: &str) -> String {
    let mut chars: Vec<char> = text.chars().collect();
    for _ in 0..random.usize(1..5) {
        let from = random.usize(..=chars.len());
        let to = (from + random.usize(..4)).min(chars.len());
        let fragment =
            if random.u8(..4) == 0 { "" } else { FRAGMENTS[random.usize(..FRAGMENTS.len())] };
        chars.splice(from..to, fragment.chars());
    }
    chars.into_iter().collect()
}

#[test]
fn a_value_is_finite_or_refused() {
    let (mut random, mut read) = (Rng::with_seed(1), 0);
    for _ in 0..rounds() {
        let seeds = [
            "8.92 mm",
            "1 1/8 in",
            "-41 °F",
            "1,200.5 kg/(m²·s)",
            "1e5 Btu/h-ft2",
            "5 bar(g)",
            "20 %",
            "",
        ];
        let seed = seeds[random.usize(..seeds.len())];
        let text = mutated(&mut random, seed);
        for (_, kind) in KEYS {
            if let Kind::Value(dimension) = kind
                && let Ok(value) = dimension.parse(&text)
            {
                assert!(value.is_finite(), "{text:?}");
                read += 1;
            }
        }
    }
    assert!(read > 0);
}

#[test]
fn a_damaged_case_is_read_or_refused_in_its_place() {
    let mut random = Rng::with_seed(2);
    for _ in 0..rounds() {
        let (_, example) = EXAMPLES[random.usize(..EXAMPLES.len())];
        let text = mutated(&mut random, example);
        let checked = Case::from_yaml(&text).and_then(|mut case| {
            // A damaged name would often be another fluid's, and cost a table.
            case.set("fluid", "R134a")?;
            case.axes(schema::SWEEP, Axis::new)?;
            case.axes(schema::VARY, Span::bounds)?;
            case.problem().map_err(|error| case.placed(error))
        });
        if let Err(error) = checked {
            assert!(error.to_string().starts_with("case"), "{error}\n{text}");
        }
    }
}

#[test]
fn a_damaged_table_gives_finite_coefficients_or_refusals() {
    let clean = "fluid,t_sat_C,diameter_mm,fins,fin_height_mm,helix_angle_deg,apex_angle_deg,mass_flux_kg_m2s,heat_flux_W_m2,quality\n\
                 ammonia,5,8.92,60,0.2,18,50,300,10000,0.2\nammonia,-8,6.5,,,,,250,15000,0.8\n";
    let (mut random, folder, mut predicted) = (Rng::with_seed(3), tempfile::tempdir().unwrap(), 0);
    let path = folder.path().join("points.csv");
    for _ in 0..rounds() {
        let text = if random.bool() {
            clean.replace(',', ";").replace('.', ",")
        } else {
            clean.to_string()
        };
        let mut bytes = mutated(&mut random, &text).into_bytes();
        if random.u8(..8) == 0 {
            let at = random.usize(..bytes.len());
            bytes[at] = random.u8(..);
        }
        std::fs::write(&path, bytes).unwrap();
        let Ok(points) =
            Points::from_file(&path, Areas { surface: Basis::Root, section: Basis::Root })
        else {
            continue;
        };
        points.warnings();
        for row in points.rows() {
            assert!(points.cells(row).len() >= points.header().len());
            if let Ok(local) =
                points.point(row, None).and_then(|point| point.predict(point.model("auto")?))
            {
                assert!(local.htc.is_finite() && local.htc > 0.0);
                predicted += 1;
            }
        }
    }
    assert!(predicted > 0);
}
