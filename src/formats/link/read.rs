use std::str::FromStr;

use percent_encoding::percent_decode_str;

use super::{Link, VERSION};
use crate::analysis::{Coordinate, Exemplars, Segment, Slice, Stage};
use crate::content::TOUR;
use crate::document::{Camera, Choice, Document, Line, Table, View};
use crate::extension::Operator;
use crate::formats::import::excerpt;
use crate::geometry::Point;
use crate::number::Rational;
use crate::set_function::{MAX_ELEMENTS, Names, SetFunction};

const MAX_LENGTH: usize = 200_000;
/// Room for the longest witness, which has a few thousand digits above and below.
const LONGEST_COORDINATE: usize = 10_000;
const MAX_STEPS: usize = 100;

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum LinkError {
    #[error("it is longer than {MAX_LENGTH} characters")]
    TooLong,
    #[error("it has version “{0}”, which needs a newer explorer")]
    Version(String),
    #[error("in “{key}”, {problem}")]
    Key { key: &'static str, problem: String },
}

/// What is wrong with one key's value.
type Problem = String;

struct Keys<'a>(Vec<(&'a str, &'a str)>);

impl Keys<'_> {
    /// Parses the comma-separated items of `key`, if the link has it.
    fn get<T>(
        &self,
        key: &'static str,
        parse: impl FnOnce(&[String]) -> Result<T, Problem>,
    ) -> Result<Option<T>, LinkError> {
        self.items(key)
            .map(|items| parse(&items).map_err(|problem| LinkError::Key { key, problem }))
            .transpose()
    }

    fn set<T>(
        &self,
        key: &'static str,
        field: &mut T,
        parse: impl FnOnce(&[String]) -> Result<T, Problem>,
    ) -> Result<(), LinkError> {
        if let Some(value) = self.get(key, parse)? {
            *field = value;
        }
        Ok(())
    }

    fn items(&self, key: &str) -> Option<Vec<String>> {
        let decode = |text: &str| percent_decode_str(text).decode_utf8_lossy().into_owned();
        let value = self.0.iter().rfind(|(name, _)| *name == key)?.1;
        // Only in a name is an encoded comma not a separator; other programs encode them all.
        Some(match key {
            "names" => value.split_terminator(',').map(decode).collect(),
            _ => decode(value).split_terminator(',').map(String::from).collect(),
        })
    }
}

fn each<T>(
    items: &[String],
    parse: impl Fn(&str) -> Result<T, Problem>,
) -> Result<Vec<T>, Problem> {
    items.iter().map(|item| parse(item)).collect()
}

fn exactly(count: usize, items: &[String]) -> Result<&[String], Problem> {
    if items.len() == count {
        Ok(items)
    } else {
        Err(format!("{} items stand where {count} belong", items.len()))
    }
}

fn one<T>(parse: impl Fn(&str) -> Result<T, Problem>) -> impl Fn(&[String]) -> Result<T, Problem> {
    move |items| parse(&exactly(1, items)?[0])
}

fn number(text: &str) -> Result<Rational, Problem> {
    text.parse().map_err(|error| format!("cannot read “{}”: {error}", excerpt(text)))
}

/// A witness can have more digits than a value may.
fn unit(text: &str) -> Result<Rational, Problem> {
    let long = Some(text).filter(|text| text.len() <= LONGEST_COORDINATE);
    let value = long.and_then(Rational::from_canonical).map_or_else(|| number(text), Ok)?;
    if value.is_in_unit_interval() {
        Ok(value)
    } else {
        Err(format!("{} is not between 0 and 1", excerpt(text)))
    }
}

fn whole(text: &str, least: usize, most: usize) -> Result<usize, Problem> {
    let value = text.parse().ok().filter(|value| (least..=most).contains(value));
    value.ok_or_else(|| format!("“{}” is not a whole number from {least} to {most}", excerpt(text)))
}

fn flag(text: &str) -> Result<bool, Problem> {
    Ok(whole(text, 0, 1)? == 1)
}

fn operator(text: &str) -> Result<Operator, Problem> {
    text.parse::<Operator>().map_err(|error| error.to_string())
}

fn operators(items: &[String], allowed: &[Operator]) -> Result<Vec<Operator>, Problem> {
    let given = each(items, operator)?;
    match given.iter().find(|operator| !allowed.contains(operator)) {
        Some(other) => Err(format!("{other} cannot be used here")),
        None => Ok(allowed.iter().copied().filter(|operator| given.contains(operator)).collect()),
    }
}

fn choice<T: Choice>(text: &str) -> Result<T, Problem> {
    let found = T::CHOICES.iter().find(|(_, key, _)| *key == text).map(|(choice, ..)| *choice);
    found.ok_or_else(|| format!("“{}” is not one of the choices", excerpt(text)))
}

fn not_empty<T>(items: Vec<T>) -> Result<Vec<T>, Problem> {
    if items.is_empty() { Err("the list is empty".into()) } else { Ok(items) }
}

impl FromStr for Link {
    type Err = LinkError;

    fn from_str(fragment: &str) -> Result<Self, LinkError> {
        if fragment.len() > MAX_LENGTH {
            return Err(LinkError::TooLong);
        }
        let keys = Keys(
            fragment
                .trim_start_matches(['#', '/'])
                .split('&')
                .filter_map(|pair| pair.split_once('='))
                .collect(),
        );
        if let Some(version) = keys.items("v").filter(|version| *version != [VERSION]) {
            return Err(LinkError::Version(excerpt(&version.concat())));
        }
        let tour = keys.get("tour", one(|text| Ok(whole(text, 1, TOUR.len())? - 1)))?;
        let document = match tour {
            Some(step) if keys.items("g").is_none() => TOUR[step].document(),
            _ => {
                let table = table(&keys)?;
                Document { view: view(&keys, table.size())?, table }
            }
        };
        Ok(Self { document, tour, is_embedded: keys.get("embed", one(flag))?.unwrap_or(false) })
    }
}

fn table(keys: &Keys) -> Result<Table, LinkError> {
    let function = |values| SetFunction::new(values).map_err(|error| error.to_string());
    let g = keys
        .get("g", |items| function(each(items, number)?))?
        .unwrap_or_else(|| Document::default().table.function());
    let whole =
        keys.get("spare", |items| function([g.values().to_vec(), each(items, number)?].concat()))?;
    let mut table = Table::new(whole.unwrap_or(g.clone())).resized(g.size());
    keys.set("names", &mut table.names, |items| {
        Names::new(items).map_err(|error| error.to_string())
    })?;
    let points = keys.get("points", |items| {
        let count = (items.len() / 2).clamp(g.size(), MAX_ELEMENTS);
        each(exactly(2 * count, items)?, unit)
    })?;
    if let Some((points, radius)) = points.zip(keys.get("eps", one(unit))?) {
        let exemplars = Exemplars {
            points: points.chunks(2).map(|point| Point(point.into())).collect(),
            radius,
        };
        table = table.with_exemplars(exemplars);
    }
    Ok(table)
}

fn view(keys: &Keys, size: usize) -> Result<View, LinkError> {
    let mut view = View::new(size);
    let pair = keys.get("compare", |items| match each(items, operator)?[..] {
        [first, second] if first != second => Ok([first, second]),
        _ => Err("two different operators are needed".into()),
    })?;
    view.compare(pair.unwrap_or(view.pair));
    keys.set("show", &mut view.shown, |items| operators(items, &Operator::ALL))?;
    place(keys, &mut view)?;
    keys.set("camera", &mut view.camera, |items| {
        let numbers = each(exactly(3, items)?, number)?;
        Ok(Camera::new(numbers[0].to_f64(), numbers[1].to_f64(), numbers[2].to_f64()))
    })?;
    keys.set("layout", &mut view.layout, one(choice))?;
    keys.set("map", &mut view.map_mode, one(choice))?;
    keys.set("pictures", &mut view.pictures, |items| not_empty(each(items, choice)?))?;
    keys.set("entry", &mut view.entry, one(choice))?;
    keys.set("lock", &mut view.is_locked, one(flag))?;
    keys.set("tab", &mut view.tab, one(choice))?;
    keys.set(
        "gamma",
        &mut view.gamma_scale,
        one(|text| {
            Some(number(text)?).filter(Rational::is_positive).ok_or("γ must be positive".into())
        }),
    )?;
    keys.set("max", &mut view.members, |items| not_empty(operators(items, &Operator::BY_SUBSET)?))?;
    view.explained = keys.get("why", one(operator))?;
    view.planes = keys.get("planes", one(|text| whole(text, 1, 1 << size)))?;
    keys.set("budget", &mut view.budget, one(|text| whole(text, 1, size)))?;
    keys.set("minimise", &mut view.minimised, one(operator))?;
    keys.set("cuts", &mut view.cutters, |items| operators(items, &View::new(size).cutters))?;
    keys.set("steps", &mut view.stages, |items| stages(items, view.budget))?;
    Ok(view)
}

fn place(keys: &Keys, view: &mut View) -> Result<(), LinkError> {
    let size = view.size();
    let point = |items: &[String]| each(exactly(size, items)?, unit).map(Point);
    let coordinate = |text: &str| match Coordinate::MOVING.into_iter().find(|(key, _)| *key == text)
    {
        Some((_, moving)) => Ok(moving),
        None => unit(text).map(Coordinate::Constant),
    };
    let slice = keys.get("slice", |items| {
        Slice::new(each(exactly(size, items)?, coordinate)?)
            .ok_or("both s and t must be used".into())
    })?;
    let line = keys.get("line", |items| match items {
        [axis] if axis == "s" || axis == "t" => Ok(Line::Along(usize::from(axis == "t"))),
        ends => {
            let (from, to) = exactly(2 * size, ends)?.split_at(size);
            Ok(Line::Between(Segment { from: point(from)?, to: point(to)? }))
        }
    })?;
    view.move_probe(keys.get("at", point)?.unwrap_or(view.probe().clone()));
    view.set_line(line.unwrap_or(view.line().clone()));
    view.set_slice(slice.unwrap_or(view.slice().clone()));
    Ok(())
}

fn stages(items: &[String], budget: usize) -> Result<Vec<Stage>, Problem> {
    let stages = each(items, |text| {
        let (limit, steps) = text.split_once(':').unwrap_or((text, ""));
        Ok(Stage { budget: whole(limit, 1, budget)?, steps: whole(steps, 0, MAX_STEPS)? })
    })?;
    let rises = stages.is_sorted_by(|a, b| a.budget < b.budget)
        && stages.last().is_none_or(|last| last.budget == budget);
    if rises { Ok(stages) } else { Err("the budgets must rise to the current one".into()) }
}
