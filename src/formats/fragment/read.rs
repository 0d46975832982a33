//! The document that a link's keys describe.

use itertools::Itertools;

use super::keys::{
    Keys, Parsed, choice, coordinate, decode, each, exactly, flag, not_empty, number, positive,
    set, unit, whole,
};
use super::{LinkError, own_keys};
use crate::analysis::proof::Elements;
use crate::analysis::{Coordinate, Exemplars, Round, Segment, Slice};
use crate::document::{Along, Camera, Document, Line, Minimisation, Place, Table, View};
use crate::experiment::MAX_POINTS;
use crate::extension::{Domain, MAX_MEMBERS, MULTILINEAR, OperatorId, Operators};
use crate::formats::import::excerpt;
use crate::formula::{Parameter, Parameters, Slopes};
use crate::geometry::Point;
use crate::number::Notation;
use crate::set_function::{MAX_ELEMENTS, Names, SetFunction};
use crate::sorting::Arranged;

/// The most cutting-plane steps at one budget.
const MAX_CUTS: usize = 100;

/// Fails only if `g` does. Any other bad key is left in `keys.errors`.
pub fn document(keys: &mut Keys) -> Result<Document, LinkError> {
    let table = table(keys)?;
    let operators = operators(keys, &table.parameters);
    let mut view = view(keys, table.size(), &operators);
    view.sweep = keys.one("sweep", |name| match Along::named(name) {
        Along::Parameter(_) if table.parameters.named(name).is_none() => {
            Err(format!("“{}” is neither gamma nor in “params”", excerpt(name)))
        }
        along => Ok(along),
    });
    let camera = keys.list("camera", |items| {
        let numbers = each(exactly(3, items)?, number)?;
        Ok(Camera::new(numbers[0].to_f64(), numbers[1].to_f64(), numbers[2].to_f64()))
    });
    Ok(Document { table, operators, view, camera: camera.unwrap_or_default() })
}

/// The table that `g` gives, before a formula or points set its values.
pub fn values(keys: &mut Keys) -> Result<Table, LinkError> {
    let function = |values| SetFunction::new(values).map_err(|error| error.to_string());
    let g = match keys.list("g", |items| function(each(items, number)?)) {
        Some(g) => g,
        None if keys.raw("g").is_none() => Document::default().table.function(),
        None => return Err(keys.errors.pop().expect("a key that fails leaves its error")),
    };
    let whole = keys.list("spare", |items| function([g.values(), &each(items, number)?].concat()));
    let has_decimals = keys.raw("g").is_some_and(|values| values.contains('.'));
    let notation = if has_decimals { Notation::Decimals } else { Notation::Fractions };
    let mut table = Table::new(whole.unwrap_or(g.clone())).resized(g.size()).written_in(notation);
    // Only in a name is an encoded comma not a separator.
    let names = keys.parse_raw("names", |value| {
        let names: Vec<_> = value.split_terminator(',').map(decode).collect();
        Names::new(&names).map_err(|error| error.to_string())
    });
    set(&mut table.names, names);
    let parameters = keys.list("params", |items| parameters(items, &table.names));
    set(&mut table.parameters, parameters);
    Ok(table)
}

fn parameters(items: &[&str], names: &Names) -> Parsed<Parameters> {
    let mut parameters = Parameters::default();
    for item in items {
        let Some((name, value, least, most)) = item.split(':').collect_tuple() else {
            return Err(format!("“{}” is not NAME:VALUE:LEAST:MOST", excerpt(item)));
        };
        let (value, least, most) = (number(value)?, number(least)?, number(most)?);
        let parameter = Parameter { name: name.into(), value, least, most };
        parameters.add(parameter, names).map_err(|error| error.to_string())?;
    }
    Ok(parameters)
}

fn table(keys: &mut Keys) -> Result<Table, LinkError> {
    let table = values(keys)?;
    let from_formula =
        keys.one("formula", |text| table.with_formula(text).map_err(|error| error.to_string()));
    let mut table = match exemplars(keys, table.size()) {
        Some(exemplars) => table.with_exemplars(exemplars),
        None => from_formula.unwrap_or(table),
    };
    let has_decimals = keys.raw("params").is_some_and(|values| values.contains('.'));
    table.follow(keys.one("numbers", choice).or(has_decimals.then_some(Notation::Decimals)));
    Ok(table)
}

fn exemplars(keys: &mut Keys, size: usize) -> Option<Exemplars> {
    let coordinates = keys.list("points", |items| {
        let count = (items.len() / 2).clamp(size, MAX_ELEMENTS);
        each(exactly(2 * count, items)?, unit)
    });
    let (coordinates, radius) = coordinates.zip(keys.one("eps", unit))?;
    Some(Exemplars { points: coordinates.chunks(2).map(|xy| Point(xy.into())).collect(), radius })
}

fn operator(text: &str, allowed: &[OperatorId]) -> Parsed<OperatorId> {
    match text.parse::<OperatorId>() {
        Ok(id) if allowed.contains(&id) => Ok(id),
        Ok(id) if id.is_own() => Err(format!("the link does not define {id}")),
        Ok(id) => Err(format!("{id} cannot be used here")),
        Err(_) if text == MULTILINEAR.key => {
            Err(format!("{text} is curved, so it can only be shown"))
        }
        Err(error) => Err(error.to_string()),
    }
}

fn sorted_operators(items: &[&str], allowed: &[OperatorId]) -> Parsed<Vec<OperatorId>> {
    Ok(each(items, |text| operator(text, allowed))?.into_iter().arranged().dedup().collect())
}

fn operators(keys: &mut Keys, parameters: &Parameters) -> Operators {
    let mut operators = Operators::default();
    for id in OperatorId::own() {
        let [rules_key, name_key] = own_keys(id);
        let parse = |text: &str| Slopes::read(text, parameters).map_err(|error| error.to_string());
        let Some(slopes) = keys.one(&rules_key, parse) else { continue };
        operators.define(id, id.key(), slopes.clone()).expect("a slot's key is a name for it");
        keys.one(&name_key, |name| {
            operators.define(id, name, slopes).map_err(|error| error.to_string())
        });
    }
    set(&mut operators.gamma_scale, keys.one("gamma", |text| positive(number(text)?)));
    let members = keys.list("max", |items| {
        let members = not_empty(sorted_operators(items, &operators.plane_family())?)?;
        let is_few = members.len() <= MAX_MEMBERS;
        if is_few { Ok(members) } else { Err(format!("at most {MAX_MEMBERS} operators belong")) }
    });
    set(&mut operators.members, members);
    operators
}

fn view(keys: &mut Keys, size: usize, operators: &Operators) -> View {
    let (mut view, ids) = (View::new(size), operators.ids());
    let pair = keys.list("compare", |items| match each(items, |text| operator(text, &ids))?[..] {
        [first, second] if first != second => Ok([first, second]),
        _ => Err("two different operators are needed".into()),
    });
    view.compare(pair.unwrap_or(view.pair));
    let shown = keys.list("show", |items| {
        let others: Vec<_> = items.iter().copied().filter(|&key| key != MULTILINEAR.key).collect();
        Ok((sorted_operators(&others, &ids)?, others.len() < items.len()))
    });
    if let Some(shown) = shown {
        (view.shown, view.shows_multilinear) = shown;
    }
    set(&mut view.layout, keys.one("layout", choice));
    view.place = place(keys, size, view.layout.domain());
    set(&mut view.hides_modular_part, keys.one("level", flag));
    set(&mut view.inside, keys.list("inside", |items| inside(items, size)));
    set(&mut view.map_mode, keys.one("map", choice));
    set(&mut view.pictures, keys.list("pictures", |items| not_empty(each(items, choice)?)));
    let extras = keys
        .list("extras", |items| Ok(each(items, choice)?.into_iter().arranged().dedup().collect()));
    view.extras = extras.unwrap_or(view.implied_extras());
    set(&mut view.entry, keys.one("entry", choice));
    set(&mut view.is_locked, keys.one("lock", flag));
    set(&mut view.tab, keys.one("tab", choice));
    view.explained = keys.one("why", |text| operator(text, &ids));
    view.planes = keys.one("planes", |text| whole(text, 1, 1 << size));
    set(&mut view.has_contrast, keys.one("contrast", flag));
    view.minimisation = minimisation(keys, size, operators);
    set(&mut view.claim.is_extension, keys.one("extends", flag));
    set(&mut view.claim.class, keys.one("class", choice));
    set(
        &mut view.claim.elements,
        keys.one("upto", |text| text.parse::<Elements>().map_err(|error| error.to_string())),
    );
    set(&mut view.experiment.quantile, keys.one("quantile", |text| positive(unit(text)?)));
    set(&mut view.experiment.budget, keys.one("exemplars", |text| whole(text, 1, MAX_POINTS)));
    set(&mut view.experiment.has_own_data, keys.one("data", flag));
    view
}

fn inside(items: &[&str], size: usize) -> Parsed<[usize; 2]> {
    match each(items, |text| whole(text, 0, size.max(2) - 1))?[..] {
        [across, up] if across != up => Ok([across, up]),
        _ => Err("two different elements are needed".into()),
    }
}

fn slice(items: &[&str], size: usize, domain: Domain) -> Parsed<Slice> {
    let item = |text: &str| match Coordinate::MOVING.into_iter().find(|(key, _)| *key == text) {
        Some((_, moving)) => Ok(moving),
        None => coordinate(text, domain).map(Coordinate::Constant),
    };
    Slice::new(each(exactly(size, items)?, item)?).ok_or_else(|| match size {
        ..=2 => format!(
            "with so few elements the only slice is {}, the whole cube",
            Slice::diagonal(size).coordinates().iter().join(",")
        ),
        _ => "both s and t must be used".into(),
    })
}

fn place(keys: &mut Keys, size: usize, domain: Domain) -> Place {
    let mut place = Place::new(size).with_tilts(keys.one("tilts", flag).unwrap_or_default());
    place.set_domain(domain);
    let point = |items: &[&str]| each(exactly(size, items)?, |x| coordinate(x, domain)).map(Point);
    let line = keys.list("line", |items| match items {
        ["s"] => Ok(Line::Along(0)),
        ["t"] => Ok(Line::Along(1)),
        _ if items.len() != 2 * size => Err(format!("s, t or {} coordinates belong", 2 * size)),
        _ => {
            Ok(Line::Between(Segment { from: point(&items[..size])?, to: point(&items[size..])? }))
        }
    });
    place.move_probe(keys.list("at", point).unwrap_or(place.probe().clone()));
    place.set_line(line.unwrap_or(place.line().clone()));
    place.set_slice(
        keys.list("slice", |items| slice(items, size, domain)).unwrap_or(place.slice().clone()),
    );
    place
}

fn minimisation(keys: &mut Keys, size: usize, operators: &Operators) -> Minimisation {
    let mut settings = Minimisation::new(size);
    set(&mut settings.budget, keys.one("budget", |text| whole(text, 1, size)));
    set(&mut settings.marked, keys.one("minimise", |text| operator(text, &operators.ids())));
    set(
        &mut settings.cutters,
        keys.list("cuts", |items| sorted_operators(items, &operators.cutters())),
    );
    set(&mut settings.rounds, keys.list("steps", |items| rounds(items, settings.budget)));
    settings
}

fn rounds(items: &[&str], budget: usize) -> Parsed<Vec<Round>> {
    let rounds = each(items, |text| {
        let (limit, steps) = text.split_once(':').unwrap_or((text, ""));
        Ok(Round { budget: whole(limit, 1, budget)?, steps: whole(steps, 0, MAX_CUTS)? })
    })?;
    let rises = rounds.is_sorted_by(|a, b| a.budget < b.budget)
        && rounds.last().is_none_or(|last| last.budget == budget);
    if rises { Ok(rounds) } else { Err("the budgets must rise to the current one".into()) }
}
