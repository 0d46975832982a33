//! `report`: the paper's six operators on one function.

use itertools::Itertools;

use super::compare::describe;
use super::input::Contents;
use super::output::{Outcome, Style, print};
use super::question::{Functions, Question};
use crate::analysis::Report;
use crate::content::Wording;
use crate::document::Document;
use crate::extension::Operator::{C, J1, J2, M, S, SPlus};
use crate::number::Rational;
use crate::set_function::Property;

struct Everything;

pub fn run(functions: &Functions, style: Style) -> Outcome {
    if style == Style::Json && !functions.lines {
        return print(report(functions.input.read()?.document()).to_json());
    }
    functions.ask(Everything, style)
}

fn report(Document { table, operators, .. }: &Document) -> Report {
    let mut notes = table.notes.clone();
    if operators.gamma_scale != Rational::ONE {
        notes.push("A report uses the best γ, and not the link's.".into());
    }
    Report::new(&table.function(), table.names.first(table.size()), &notes)
}

impl Question for Everything {
    fn answer(&self, contents: &Contents, style: Style) -> Outcome<String> {
        let report = report(contents.document());
        Ok(match style {
            Style::Json => serde_json::to_string(&report)?,
            Style::Text => text(&report, contents.document()),
        })
    }
}

fn text(report: &Report, document: &Document) -> String {
    let wording = Wording::of(&Document::new(document.table.clone()));
    let (g, six) = (report.function(), [C, S, SPlus, M, J1, J2]);
    let properties = [
        (Property::Supermodular, "supermodular"),
        (Property::Submodular, "submodular"),
        (Property::Increasing, "increasing"),
    ]
    .map(|(property, name)| if g.has(property) { name.into() } else { format!("not {name}") });
    let minima = six.into_iter().filter_map(|operator| {
        let (id, minimum) = (operator.id(), report.minimum(operator)?);
        let miss = wording.miss(id).map(|miss| format!(" {miss}")).unwrap_or_default();
        let (least, place) = (wording.number(minimum.value()), wording.place(&minimum.minimiser));
        Some(format!("{} has its minimum {least} at {place}.{miss}", wording.flagged(id)))
    });
    let comparisons = six.into_iter().tuple_combinations().filter_map(|(first, second)| {
        Some(describe(&wording, [first.id(), second.id()], &report.verdict(first, second)?))
    });
    format!(
        "g on {} is {}. The best γ is used here: 1/γ = {}.\n\n{}\n\n{}",
        wording.names.of(g.ground_set()),
        properties.join(", "),
        wording.number(report.inverse_gamma()),
        minima.format("\n"),
        comparisons.format("\n\n")
    )
}
