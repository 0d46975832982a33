//! Runs the experiment on a file of points.

use std::path::PathBuf;
use std::str::FromStr;

use clap::Args;

use super::input::{link_in, load, open_link};
use super::output::{Outcome, Style, note, print, print_json};
use super::progress::Progress;
use crate::document::Minimisation;
use crate::experiment::{MAX_COORDINATES, Points, Status, Summary, run_with_status};
use crate::formats::points::{Layout, MAX_BYTES, PointTable, PointsError, Remedy};
use crate::number::Rational;

const CHOICES: &str =
    "--first-row, --header, --labels, --coordinates and --skip-gaps change how the table is read.";

/// The arguments of `exemplars`. `docs/experiment.md` describes them.
#[derive(Args, Clone, Debug, Default)]
pub struct Exemplars {
    /// A table of points, - for standard input, or a link for the page's digits
    #[arg(value_name = "POINTS")]
    pub input: PathBuf,
    /// The share of all pairs that lie within ε; by default 0.1, or the link's
    #[arg(long, value_name = "SHARE")]
    pub quantile: Option<Rational>,
    /// The largest budget; by default 40% of the points
    #[arg(long, value_name = "COUNT")]
    pub budget: Option<usize>,
    /// The line where the table starts, from 1
    #[arg(long, value_name = "LINE")]
    pub first_row: Option<usize>,
    /// Whether that line is a header
    #[arg(long, value_name = "BOOL")]
    pub header: Option<bool>,
    /// Columns that are labels, as in 1,5; 0 for none
    #[arg(long, value_name = "COLUMNS")]
    pub labels: Option<ColumnList>,
    /// All the columns that are coordinates, as in 2-4
    #[arg(long, value_name = "COLUMNS")]
    pub coordinates: Option<ColumnList>,
    /// Leave out the rows that lack a coordinate
    #[arg(long)]
    pub skip_gaps: bool,
}

/// Columns from 1, written as `2,4-6`, or `0` for none.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ColumnList(Vec<usize>);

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

impl Exemplars {
    /// The reader's notes go to standard error, and so does the progress if that is a terminal.
    pub fn run(&self) -> Outcome<Summary> {
        let (points, quantile) = match link_in(&self.input) {
            Some(address) => self.read_digits(address)?,
            None => (self.read_file()?, Rational::new(1, 10)),
        };
        let quantile = self.quantile.as_ref().unwrap_or(&quantile);
        let mut progress = Progress::on_terminal();
        let show = |status| progress.show(|| describe(status));
        Ok(run_with_status(points, quantile, self.budget, show)?)
    }

    pub(super) fn print(&self, style: Style) -> Outcome {
        let summary = self.run()?;
        if style == Style::Json {
            return print_json(&summary);
        }
        let Summary { points, eps, inverse_gamma, budgets, .. } = summary;
        print(format_args!("{points} points, ε = {eps}, 1/γ = {inverse_gamma}"))?;
        print("budget    Mγ bound       bound  rounded   greedy     cuts")?;
        budgets.iter().try_for_each(|row| {
            print(format_args!(
                "{:6} {:11.3} {:11.3} {:8} {:8} {:8}",
                row.budget, row.margin_bound, row.bound, row.rounded, row.greedy, row.cuts
            ))
        })
    }

    fn read_file(&self) -> Outcome<Points> {
        let table = PointTable::read(&load(&self.input, MAX_BYTES)?, &self.layout())
            .map_err(|error| format!("{}: {}", self.input.display(), with_remedy(&error)))?;
        let (count, dimension) = (table.points.len(), table.points.dimension());
        let notes = table.notes.join(" ");
        note(format_args!("{count} points of dimension {dimension}. {notes}\n{CHOICES}"));
        Ok(table.points)
    }

    /// The points that the page uses for a link, and its quantile.
    fn read_digits(&self, address: &str) -> Outcome<(Points, Rational)> {
        let view = open_link(address)?.document.view;
        if view.experiment.has_own_data {
            return Err("the link was made on data that it does not hold; give that file".into());
        }
        let table = PointTable::read(include_bytes!("../../assets/digits.csv"), &self.layout())?;
        note(format_args!("The points are the page's {} handwritten digits.", table.points.len()));
        if view.minimisation.cutters != Minimisation::new(view.size()).cutters {
            note("The cuts are those of M, S, J1 and J2, and not the link's.");
        }
        Ok((table.points, view.experiment.quantile))
    }

    fn layout(&self) -> Layout {
        Layout {
            first_row: self.first_row,
            has_header: self.header,
            labels: self.labels.clone().map(|list| list.0),
            coordinates: self.coordinates.clone().map(|list| list.0),
            skips_gaps: self.skip_gaps,
        }
    }
}

fn with_remedy(error: &PointsError) -> String {
    let advice = match error.remedy() {
        None => return error.to_string(),
        Some(Remedy::SkipGaps) => {
            "--skip-gaps leaves out the rows with gaps, and --coordinates COLUMNS takes only those columns. If the row is no point, use --first-row LINE or --header true."
        }
        Some(Remedy::FirstRowOrRoles) => {
            "If the row is no point, use --first-row LINE or --header true. If the column is no coordinate, use --labels COLUMNS or --coordinates COLUMNS."
        }
        Some(Remedy::NameCoordinates) => {
            "If the rows are points, name their columns with --coordinates, as in 1-4."
        }
    };
    format!("{error}. {advice}")
}

fn describe(status: Status) -> String {
    match status {
        Status::Measuring(share) => format!("Measuring distances: {:.0}%", 100.0 * share),
        Status::Cutting { done, budgets, cuts } => {
            format!("Budgets done: {done} of {budgets}, cuts: {cuts}")
        }
    }
}
