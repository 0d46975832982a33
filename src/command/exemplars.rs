//! `exemplars`: the experiment on a file of points.

use std::path::PathBuf;
use std::str::FromStr;

use clap::Args;

use super::input::{link_in, load, naming_flags, open_link};
use super::output::{Outcome, Style, note, noted_json, print};
use super::progress::Progress;
use crate::document::{Document, Minimisation};
use crate::experiment::{Budget, MAX_COORDINATES, Points, Runner};
use crate::formats::points::{Layout, MAX_BYTES, PointTable};
use crate::number::{DecimalMark, Rational};

const CHOICES: &str =
    "--first-row, --header, --labels, --coordinates and --skip-gaps change how the table is read.";

#[derive(Args)]
pub struct Exemplars {
    /// A table of points, - for standard input, or a link for the page's digits
    #[arg(value_name = "POINTS")]
    input: PathBuf,
    /// The share of all pairs that lie within ε; by default 0.1, or the link's
    #[arg(long, value_name = "SHARE")]
    quantile: Option<Rational>,
    /// The largest budget; by default 40% of the points
    #[arg(long, value_name = "COUNT")]
    budget: Option<usize>,
    /// The line where the table starts, from 1
    #[arg(long, value_name = "LINE")]
    first_row: Option<usize>,
    /// Whether that line is a header
    #[arg(long, value_name = "BOOL")]
    header: Option<bool>,
    /// Columns that are labels, as in 1,5; 0 for none
    #[arg(long, value_name = "COLUMNS")]
    labels: Option<ColumnList>,
    /// All the columns that are coordinates, as in 2-4
    #[arg(long, value_name = "COLUMNS")]
    coordinates: Option<ColumnList>,
    /// Leave out the rows that lack a coordinate
    #[arg(long)]
    skip_gaps: bool,
    /// What stands before decimals, where no number shows it: point or comma
    #[arg(long, value_name = "MARK")]
    decimal_mark: Option<DecimalMark>,
}

/// Columns from 1, written as `2,4-6`, or `0` for none.
#[derive(Clone, Debug, PartialEq, Eq)]
struct ColumnList(Vec<usize>);

impl FromStr for ColumnList {
    type Err = &'static str;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        if text == "0" {
            return Ok(Self(Vec::new()));
        }
        let mut columns = Vec::new();
        for part in text.split(',') {
            let (first, last) = part.split_once('-').unwrap_or((part, part));
            match (first.trim().parse(), last.trim().parse()) {
                (Ok(first @ 1..), Ok(last)) if (first..=2 * MAX_COORDINATES).contains(&last) => {
                    columns.extend(first..=last)
                }
                _ => return Err("give columns by their numbers from 1, as in 3 or 2,4-6"),
            }
        }
        Ok(Self(columns))
    }
}

struct Data {
    points: Points,
    /// Unless the flag gives another.
    quantile: Rational,
    notes: Vec<String>,
}

impl Exemplars {
    pub fn run(&self, style: Style) -> Outcome {
        let Data { points, quantile, notes } = match link_in(&self.input) {
            Some(address) => self.read_digits(address)?,
            None => self.read_file()?,
        };
        let quantile = self.quantile.as_ref().unwrap_or(&quantile);
        let mut progress = Progress::on_terminal();
        let mut show =
            |share: f64| progress.show(|| format!("Measuring distances: {:.0}%", 100.0 * share));
        let mut runner = Runner::new(points, quantile, self.budget, &mut show)?;
        if style == Style::Text {
            let summary = runner.summary();
            progress.wipe();
            print(format_args!(
                "{} points, ε = {}, 1/γ = {}",
                summary.points, summary.eps, summary.inverse_gamma
            ))?;
            print("budget    Mγ bound       bound  rounded   greedy     cuts")?;
        }
        while !runner.results.is_complete() {
            let results = &runner.results;
            let (done, budgets) = (results.budgets_done(), results.budgets());
            progress
                .show(|| format!("Budgets done: {done} of {budgets}, cuts: {}", results.cuts()));
            if let (Some(budget), Style::Text) = (runner.advance()?, style) {
                progress.wipe();
                print(row(&budget))?;
            }
        }
        progress.wipe();
        match style {
            Style::Json => print(noted_json(runner.summary(), &notes)?),
            Style::Text => Ok(()),
        }
    }

    fn read_file(&self) -> Outcome<Data> {
        let PointTable { points, notes, .. } =
            PointTable::read(&load(&self.input, MAX_BYTES)?, &self.layout())
                .map_err(|error| format!("{}: {}", self.input.display(), naming_flags(&error)))?;
        let (count, dimension) = (points.len(), points.dimension());
        note(format_args!(
            "{count} points of dimension {dimension}. {}\n{CHOICES}",
            notes.join(" ")
        ));
        Ok(Data { points, quantile: Rational::new(1, 10), notes })
    }

    /// The points that the page uses for a link, and its quantile.
    fn read_digits(&self, address: &str) -> Outcome<Data> {
        let Document { view, table, .. } = open_link(address)?.document;
        if view.experiment.has_own_data {
            return Err("the link was made on data that it does not hold; give that file".into());
        }
        let points =
            PointTable::read(include_bytes!("../../assets/digits.csv"), &self.layout())?.points;
        let mut notes = table.notes;
        notes.push(format!("The points are the page's {} handwritten digits.", points.len()));
        if view.minimisation.cutters != Minimisation::new(view.size()).cutters {
            notes.push("The cuts are those of M, S, J1 and J2, and not the link's.".into());
        }
        notes.iter().for_each(note);
        Ok(Data { points, quantile: view.experiment.quantile, notes })
    }

    fn layout(&self) -> Layout {
        Layout {
            first_row: self.first_row,
            has_header: self.header,
            labels: self.labels.clone().map(|list| list.0),
            coordinates: self.coordinates.clone().map(|list| list.0),
            skips_gaps: self.skip_gaps,
            mark: self.decimal_mark,
        }
    }
}

fn row(Budget { budget, margin_bound, bound, rounded, greedy, cuts, .. }: &Budget) -> String {
    format!("{budget:6} {margin_bound:11.3} {bound:11.3} {rounded:8} {greedy:8} {cuts:8}")
}
