//! The keys that describe a document.

use std::fmt::Display;

use itertools::Itertools;
use percent_encoding::{NON_ALPHANUMERIC, utf8_percent_encode};

use super::{VERSION, own_keys};
use crate::document::{Camera, Choice, Document, Line, Table};
use crate::extension::{MULTILINEAR, Operators};
use crate::formula::Parameter;
use crate::number::{Notation, Rational};
use crate::set_function::{MAX_ELEMENTS, Names};

type Pairs = Vec<(&'static str, String)>;

fn list<T: Display>(items: impl IntoIterator<Item = T>) -> String {
    items.into_iter().join(",")
}

pub fn encode(text: &str) -> String {
    utf8_percent_encode(text, NON_ALPHANUMERIC).to_string()
}

fn table_pairs(table: &Table) -> Pairs {
    let value = |value: &Rational| match (table.notation(), value.terminating_decimal()) {
        (Notation::Decimals, Some(decimal)) => decimal,
        _ => value.to_string(),
    };
    let mut pairs = vec![("g", list(table.function().values().iter().map(value)))];
    if !table.spare_values().is_empty() {
        pairs.push(("spare", list(table.spare_values().iter().map(value))));
    }
    if table.names != Names::default() {
        pairs
            .push(("names", list(table.names.first(MAX_ELEMENTS).iter().map(|name| encode(name)))));
    }
    if let Some(exemplars) = &table.exemplars {
        pairs.push(("points", list(exemplars.points.iter().flat_map(|point| point.iter()))));
        pairs.push(("eps", exemplars.radius.to_string()));
    }
    if !table.parameters.is_empty() {
        let item = |Parameter { name, value, least, most }: &Parameter| {
            format!("{}:{value}:{least}:{most}", encode(name))
        };
        pairs.push(("params", list(table.parameters.iter().map(item))));
    }
    pairs.extend(table.formula.as_deref().map(|formula| ("formula", encode(formula))));
    pairs.extend(table.unimplied_notation().map(|notation| ("numbers", notation.key().into())));
    pairs
}

fn own_pairs(operators: &Operators) -> Vec<(String, String)> {
    let mut pairs = Vec::new();
    for definition in operators.own() {
        let [rules_key, name_key] = own_keys(definition.id);
        pairs.extend(definition.slopes().map(|slopes| (rules_key, encode(&slopes.typed()))));
        if definition.symbol != definition.id.key() {
            pairs.push((name_key, encode(&definition.symbol)));
        }
    }
    pairs
}

/// The keys that every link has, so that a later change of the defaults cannot change its picture.
fn picture_pairs(Document { view, camera, .. }: &Document) -> Pairs {
    let Camera { azimuth, elevation, zoom } = *camera;
    let line = match view.place.line() {
        Line::Along(axis) => ["s", "t"][*axis].into(),
        Line::Between(segment) => list(segment.from.iter().chain(segment.to.iter())),
    };
    let multilinear = view.shows_multilinear.then_some(MULTILINEAR.key);
    vec![
        ("compare", list(view.pair)),
        ("show", list(view.shown.iter().map(|id| id.key()).chain(multilinear))),
        ("at", list(view.place.probe().iter())),
        ("slice", list(view.place.slice().coordinates())),
        ("line", line),
        ("camera", list([azimuth, elevation, zoom])),
    ]
}

/// The keys that are written only where they differ from their defaults.
fn setting_pairs(Document { view, operators, .. }: &Document) -> Pairs {
    let minimisation = &view.minimisation;
    let rounds =
        minimisation.rounds.iter().map(|round| format!("{}:{}", round.budget, round.steps));
    vec![
        ("level", u8::from(view.hides_modular_part).to_string()),
        ("tilts", u8::from(view.place.marks_tilts()).to_string()),
        ("layout", view.layout.key().into()),
        ("inside", list(view.inside)),
        ("map", view.map_mode.key().into()),
        ("pictures", list(view.pictures.iter().map(|picture| picture.key()))),
        ("entry", view.entry.key().into()),
        ("lock", u8::from(view.is_locked).to_string()),
        ("tab", view.tab.key().into()),
        ("gamma", operators.gamma_scale.to_string()),
        ("max", list(&operators.members)),
        ("why", list(view.explained)),
        ("planes", list(view.planes)),
        ("contrast", u8::from(view.has_contrast).to_string()),
        ("sweep", list(view.sweep.iter().map(|along| encode(along.key())))),
        ("budget", minimisation.budget.to_string()),
        ("minimise", minimisation.marked.to_string()),
        ("cuts", list(&minimisation.cutters)),
        ("steps", list(rounds)),
        ("extends", u8::from(view.claim.is_extension).to_string()),
        ("class", view.claim.class.key().into()),
        ("upto", view.claim.elements.to_string()),
        ("quantile", view.experiment.quantile.to_string()),
        ("exemplars", view.experiment.budget.to_string()),
        ("data", u8::from(view.experiment.has_own_data).to_string()),
    ]
}

/// The document as a fragment, without its `#`.
pub fn write(document: &Document) -> String {
    let defaults = setting_pairs(&Document::new(document.table.clone()));
    let mut changed = setting_pairs(document);
    changed.retain(|pair| !defaults.contains(pair));
    if document.view.extras != document.view.implied_extras() {
        changed.push(("extras", list(document.view.extras.iter().map(|extra| extra.key()))));
    }
    let owned = |(key, value): (&str, String)| (key.to_string(), value);
    let pairs = (table_pairs(&document.table).into_iter().map(owned))
        .chain(own_pairs(&document.operators))
        .chain(picture_pairs(document).into_iter().chain(changed).map(owned));
    format!("v={VERSION}&{}", pairs.map(|(key, value)| format!("{key}={value}")).join("&"))
}
