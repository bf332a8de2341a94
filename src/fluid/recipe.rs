//! What a fluid is made of, from its name or its composition by mass.

use super::{
    state::Family,
    substances::{SUBSTANCES, Substance},
};
use crate::{
    error::{Error, Result},
    text::{either, nearest, rounded, same_name},
};

const MOST_COMPONENTS: usize = 8;

/// A pure fluid or a blend, before any property is known.
#[derive(Clone, Debug)]
pub struct Recipe {
    pub name: String,
    /// Each component and its mass fraction, in a fixed order.
    pub parts: Vec<(&'static Substance, f64)>,
}

/// Each named blend, and its composition as text.
pub fn named_blends() -> impl Iterator<Item = (&'static str, &'static str)> {
    let rows = include_str!("blends.txt").lines().filter(|line| !line.starts_with('#'));
    rows.filter_map(|line| line.split_once(' '))
}

impl Recipe {
    /// A fluid by any usual spelling of its name, or a composition such as `R32:68.9 R1234yf:31.1`.
    pub fn named(name: &str) -> Result<Self> {
        let name = name.trim();
        if name.contains(':') {
            return Self::from_text(name);
        }
        let number = ["HCFC", "HCFO", "HFC", "HFO", "CFC", "HC"].iter().find_map(|prefix| {
            name.get(..prefix.len()).filter(|start| start.eq_ignore_ascii_case(prefix))?;
            Some(format!("R{}", &name[prefix.len()..]))
        });
        let wanted = number.as_deref().unwrap_or(name.trim_end_matches(".mix"));
        if let Some(substance) = Substance::find(wanted) {
            return Ok(Self { name: substance.name.to_string(), parts: vec![(substance, 1.0)] });
        }
        let wanted = if same_name(wanted, "R507") { "R507A" } else { wanted };
        match named_blends().find(|(known, _)| same_name(known, wanted)) {
            Some((known, parts)) => Ok(Self { name: known.to_string(), ..Self::from_text(parts)? }),
            None => Err(unknown(name, named_blends().map(|(known, _)| known))),
        }
    }

    fn from_text(text: &str) -> Result<Self> {
        let separator = |c: char| c.is_whitespace() || ",;:{}%".contains(c);
        let words: Vec<&str> = text.split(separator).filter(|word| !word.is_empty()).collect();
        let part = |pair: &[&'_ str]| Some((pair[0].to_string(), pair.get(1)?.parse().ok()?));
        let parts: Option<Vec<(String, f64)>> = words.chunks(2).map(part).collect();
        Self::by_mass(&parts.ok_or_else(|| {
            Error::input(format!(
                "\"{text}\" is not a composition; write \"R32:68.9 R1234yf:31.1\""
            ))
        })?)
    }

    /// A blend from shares by mass that add to 1 or to 100.
    pub fn by_mass(shares: &[(String, f64)]) -> Result<Self> {
        let mut parts: Vec<(&Substance, f64)> = Vec::new();
        for (name, share) in shares {
            let substance = Substance::find(name).ok_or_else(|| match Self::named(name) {
                Ok(_) => Error::input(format!("{name} is not a pure fluid; list its components")),
                Err(_) => unknown(name, std::iter::empty()),
            })?;
            if parts.iter().any(|(listed, _)| listed.name == substance.name) {
                return Err(Error::input(format!("{} is listed twice; keep one", substance.name)));
            }
            if !(0.0..=100.0).contains(share) {
                return Err(Error::input(format!("{name} has a share of {share}; give 0 to 1")));
            }
            parts.push((substance, *share));
        }
        let total: f64 = parts.iter().map(|(_, share)| share).sum();
        if [1.0, 100.0].iter().all(|whole| (total / whole - 1.0).abs() > 1.001e-4) {
            return Err(Error::input(format!(
                "the mass fractions add to {}; make them add to 1, or to 100 %",
                rounded(total, 6)
            )));
        }
        // Rounded, so that fractions and per cents of one blend share one table.
        parts.iter_mut().for_each(|(_, share)| *share = (*share / total * 1e9).round() / 1e9);
        parts.retain(|(_, share)| *share > 0.0);
        if parts.len() > MOST_COMPONENTS {
            return Err(Error::input(format!(
                "a blend may have {MOST_COMPONENTS} components at most"
            )));
        }
        parts.sort_by_key(|(substance, _)| substance.name);
        let mut recipe = Self { name: String::new(), parts };
        recipe.name = recipe.composition();
        Ok(recipe)
    }

    /// The components and their per cents by mass, which identify the fluid.
    pub fn composition(&self) -> String {
        if let [(substance, _)] = self.parts[..] {
            return substance.name.to_string();
        }
        let part = |(substance, share): &(&Substance, f64)| {
            format!("{}:{}", substance.name, rounded(share * 100.0, 9))
        };
        self.parts.iter().map(part).collect::<Vec<_>>().join(" ")
    }

    pub fn is_blend(&self) -> bool {
        self.parts.len() > 1
    }

    /// The family that makes up the most mass.
    pub fn family(&self) -> Family {
        let share = |family: &Family| -> f64 {
            self.parts.iter().filter(|part| part.0.family == *family).map(|part| part.1).sum()
        };
        let families = self.parts.iter().map(|(substance, _)| substance.family);
        families.max_by(|a, b| share(a).total_cmp(&share(b))).unwrap_or(Family::Other)
    }
}

fn unknown(name: &str, blends: impl Iterator<Item = &'static str>) -> Error {
    let pure = SUBSTANCES.iter().flat_map(|s| s.aliases.iter().copied().chain([s.name]));
    Error::input(format!(
        "\"{name}\" is not a known fluid; did you mean {}? `microfin fluids` lists them all",
        either(nearest(name, pure.chain(blends), 3))
    ))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn names_as_people_type_them() {
        #[rustfmt::skip]
        let spellings = [
            ("R-134a", "R134a"), ("r134A", "R134a"), ("HFC-134a", "R134a"), ("R744", "R744"),
            ("co2", "R744"), ("NH3", "R717"), ("Ammonia", "R717"), ("propane", "R290"),
            ("R1234ze", "R1234ze(E)"), ("r1234ze(z)", "R1234ze(Z)"), (" r 410a ", "R410A"),
            ("R407C.mix", "R407C"), ("R600a", "R600a"), ("R600", "R600"),
        ];
        for (typed, name) in spellings {
            assert_eq!(Recipe::named(typed).unwrap().name, name);
        }
        assert!(Recipe::named("R143").unwrap_err().to_string().contains("R143a"));
    }

    #[test]
    fn one_blend_has_one_composition_however_it_is_written() {
        let named = Recipe::named("R454B").unwrap().composition();
        for text in ["R32:0.689 R1234yf:0.311", "{r-1234yf: 31.1 %, R32: 68.9 %, R125: 0}"] {
            assert_eq!(Recipe::named(text).unwrap().composition(), named);
        }
    }

    #[test]
    fn bad_compositions_are_refused() {
        for (text, cause) in [
            ("R32:0.6 R125:0.3", "add to 0.9"),
            ("R32:1.2 R125:-0.2", "share of -0.2"),
            ("R32:0.5 r-32:0.5", "twice"),
            ("R410A:0.5 R32:0.5", "not a pure fluid"),
            ("R32:NaN R125:1", "share of"),
        ] {
            assert!(Recipe::named(text).unwrap_err().to_string().contains(cause), "{text}");
        }
    }
}
