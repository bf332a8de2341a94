//! The form: the reader's keys, and a case's values as its fields show them.

use super::edit::Given;
use crate::{
    case::{
        Case, Entry, in_unit,
        schema::{self, Key, Kind, Named},
        words, write,
    },
    input::{number, units::Dimension, yaml::Node},
    report::{Units, inputs},
    study::circuit::Request,
    text::rounded,
};
use serde_json::{Map, Value, json};

pub const SYSTEMS: [Units; 2] = [Units::Si, Units::Ip];
/// The first word of each inch-pound unit, as it is usually spelt.
const INCH_POUND: &str =
    "in ft mil F R psia psig inHg lb klb oz gal gpm gph cfm cfh scfm Btu kBtu TR gr h";
/// A number of more characters was computed, and is shown rounded.
const LONGEST_NUMBER: usize = 9;

/// Every key but those of studies, which are edited in the YAML.
pub fn keys() -> Vec<Value> {
    let has_field = |key: &Key| {
        !["format", "sweep", "optimize"].iter().any(|section| schema::is_within(key.path, section))
            || key.path == Request::LIMIT
    };
    let describe = |key: Key| {
        let lone = schema::unnested(key.path).1;
        let units = match key.kind {
            Kind::Value(Dimension::FinPitch) => vec!["mm", "in", "fpi", "fins/m"],
            Kind::Value(dimension) => dimension.usual_spellings().collect(),
            _ => Vec::new(),
        };
        json!({
            "path": key.path, "meaning": key.meaning, "is_count": key.kind == Kind::Count,
            "units": units, "usual_units": SYSTEMS.map(|units| usual_unit(key, units)),
            "rivals": schema::rivals(key.path).collect::<Vec<_>>(),
            "choices": words::choices(lone), "suggestions": words::suggestions(lone),
            "type_key": key.path.replace(lone, words::type_key(lone)), "types": words::types(lone),
        })
    };
    schema::all().filter(has_field).map(describe).collect()
}

/// By path. Those of a cycle's exchanger that come from another file need the `case`.
pub fn values(given: &Given, case: Option<&Case>) -> Map<String, Value> {
    let included = case.into_iter().flat_map(|case| case.values.entries.values()).filter(|entry| {
        schema::unnested(entry.key.path).0.is_some_and(|section| given.contains_key(section))
    });
    let node =
        |entry: &Entry| entry.tree.as_deref().cloned().unwrap_or(Node::Text(entry.text.clone()));
    let included: Given = included.map(|entry| (entry.key.path, node(entry))).collect();
    given
        .iter()
        .chain(&included)
        .map(|(path, node)| (path.to_string(), value(path, node)))
        .collect()
}

fn value(path: &str, node: &Node) -> Value {
    let text = if let Node::Text(text) = node { text.clone() } else { write::flow(node) };
    let Ok(Named::Key(key)) = schema::find(path) else {
        return json!({"text": text, "shown": [[text, ""], [text, ""]], "fault": null});
    };
    let entry = Entry::new(key, text.clone());
    let fault = entry.number.as_ref().and_then(|number| number.as_ref().err());
    let shown = SYSTEMS.map(|units| shown(&entry, units));
    json!({"text": text, "shown": shown, "fault": fault.map(|error| error.message())})
}

/// A number and its unit: as they were typed, unless that was in the other system.
fn shown(entry: &Entry, units: Units) -> [String; 2] {
    let usual = usual_unit(entry.key, units);
    let (Kind::Value(dimension), Some(Ok(_))) = (entry.key.kind, &entry.number) else {
        return [entry.text.clone(), usual.to_string()];
    };
    let (number, typed) = number::split(&entry.text);
    let suits = match dimension {
        Dimension::Number => true,
        Dimension::Angle => !typed.is_empty(),
        // Fins to the inch are spoken of in both systems.
        Dimension::FinPitch if dimension.unit(typed).is_none() => true,
        _ => is_inch_pound(dimension, typed) == (units == Units::Ip),
    };
    match in_unit(entry, usual) {
        Ok(value) if !suits || number.len() > LONGEST_NUMBER => {
            [rounded((value * 1e9).round() / 1e9, 5), usual.to_string()]
        }
        _ => [number, typed].map(String::from),
    }
}

fn is_inch_pound(dimension: Dimension, unit: &str) -> bool {
    let usual =
        dimension.usual_spellings().find(|usual| dimension.unit(usual) == dimension.unit(unit));
    let word = usual.and_then(|usual| usual.split(|c: char| !c.is_alphabetic()).next());
    INCH_POUND.split(' ').any(|known| Some(known) == word)
}

/// What a bare number is taken in, in an empty field.
fn usual_unit(key: Key, units: Units) -> &'static str {
    let Kind::Value(dimension) = key.kind else { return "" };
    let inch_pound = inputs::unit(key, Units::Ip)
        .or_else(|| dimension.usual_spellings().find(|unit| is_inch_pound(dimension, unit)));
    match (dimension, inch_pound) {
        (_, Some(unit)) if units == Units::Ip => unit,
        (Dimension::Number, _) if !key.path.ends_with("relative_humidity") => "",
        (Dimension::Pressure | Dimension::PressureDifference, _) => "kPa",
        (Dimension::MassFlow, _) => "g/s",
        (Dimension::VolumeFlow, Some("cfm")) => "m3/h",
        _ => dimension.usual(),
    }
}
