//! Runs the experiment on a file of points.

use std::error::Error;
use std::fs::File;
use std::io::{self, IsTerminal, Read, Write, stderr, stdin};
use std::path::PathBuf;
use std::str::FromStr;
use std::time::{Duration, Instant};

use crate::experiment::{MAX_COORDINATES, Status, Summary, run_with_status};
use crate::formats::points::{Layout, MAX_BYTES, PointTable, PointsError, Remedy};
use crate::number::Rational;

const CHOICES: &str =
    "--first-row, --header, --labels, --coordinates and --skip-gaps change how the table is read.";
/// Between two drawings of the progress.
const PAUSE: Duration = Duration::from_millis(100);

/// The arguments of `exemplars`. `docs/experiment.md` describes them.
#[derive(Clone, Debug, Default)]
pub struct Exemplars {
    /// The file, or `-` for standard input.
    pub input: PathBuf,
    /// By default 0.1.
    pub quantile: Option<Rational>,
    /// The largest budget, by default 40% of the points.
    pub budget: Option<usize>,
    /// The line where the table starts, from 1.
    pub first_row: Option<usize>,
    /// Whether that line is a header.
    pub header: Option<bool>,
    /// Columns that are labels.
    pub labels: Option<ColumnList>,
    /// All the columns that are coordinates.
    pub coordinates: Option<ColumnList>,
    /// Whether rows that lack a coordinate are left out.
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
    pub fn run(&self) -> Result<Summary, Box<dyn Error>> {
        let name = self.input.display();
        let bytes = self.load().map_err(|error| format!("{name}: {error}"))?;
        let table = PointTable::read(&bytes, &self.layout())
            .map_err(|error| format!("{name}: {}", with_remedy(&error)))?;
        drop(bytes);
        let (count, dimension) = (table.points.len(), table.points.dimension());
        let notes = table.notes.join(" ");
        writeln!(stderr(), "{count} points of dimension {dimension}. {notes}\n{CHOICES}")?;

        let quantile = self.quantile.clone().unwrap_or(Rational::new(1, 10));
        let mut line = ProgressLine::on_terminal();
        let show = |status| line.iter_mut().for_each(|line| line.show(status));
        Ok(run_with_status(table.points, &quantile, self.budget, show)?)
    }

    /// Stops just past the reader's limit, so that a larger file is refused without being loaded.
    fn load(&self) -> io::Result<Vec<u8>> {
        let source: Box<dyn Read> = if self.input.as_os_str() == "-" {
            Box::new(stdin())
        } else {
            Box::new(File::open(&self.input)?)
        };
        let mut bytes = Vec::new();
        source.take(MAX_BYTES as u64 + 1).read_to_end(&mut bytes)?;
        Ok(bytes)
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

/// One line that is written over, and wiped at the end.
struct ProgressLine {
    drawn_at: Instant,
    width: usize,
}

impl ProgressLine {
    fn on_terminal() -> Option<Self> {
        stderr().is_terminal().then(|| Self { drawn_at: Instant::now(), width: 0 })
    }

    fn show(&mut self, status: Status) {
        if self.width > 0 && self.drawn_at.elapsed() < PAUSE {
            return;
        }
        let text = match status {
            Status::Measuring(share) => format!("Measuring distances: {:.0}%", 100.0 * share),
            Status::Cutting { done, budgets, cuts } => {
                format!("Budgets done: {done} of {budgets}, cuts: {cuts}")
            }
        };
        (self.drawn_at, self.width) = (Instant::now(), self.width.max(text.len()));
        // A terminal that has gone away is no reason to stop.
        let _ = write!(stderr(), "\r{text:0$}", self.width);
    }
}

impl Drop for ProgressLine {
    fn drop(&mut self) {
        let _ = write!(stderr(), "\r{:1$}\r", "", self.width);
    }
}
