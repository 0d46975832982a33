//! INPUT: a file, standard input or a link.

use std::fs::File;
use std::io::{Read, stdin};
use std::path::{Path, PathBuf};

use clap::Args;

use super::output::{Outcome, note};
use crate::content::tour;
use crate::document::Document;
use crate::formats::figure::Record;
use crate::formats::import::{Choices, MAX_INPUT_BYTES, Numbers, Open, Order, decode};
use crate::formats::link::{Bookmark, Link, Opened, overruled_values};
use crate::formats::points::{PointsError, Remedy};
use crate::number::DecimalMark;

/// Where a function comes from.
#[derive(Args, Clone)]
pub struct Input {
    /// A file, - for standard input, or a link: a whole address, or its fragment from #
    pub input: PathBuf,
    #[command(flatten)]
    pub flags: ReadingFlags,
}

/// What settles a text that can be read in several ways.
#[derive(Args, Clone, Copy)]
pub struct ReadingFlags {
    /// The order of a list without labels: size or binary
    #[arg(long)]
    pub order: Option<Order>,
    /// What stands before decimals, where no number shows it: point or comma
    #[arg(long, value_name = "MARK")]
    pub decimal_mark: Option<DecimalMark>,
    /// What the numbers are: values, or mobius for coefficients to sum
    #[arg(long, value_name = "KIND")]
    pub numbers: Option<Numbers>,
    /// The column that holds the values, from 1
    #[arg(long, value_name = "NUMBER")]
    pub column: Option<usize>,
    /// Take spelled-out floats digit for digit
    #[arg(long)]
    pub exact: bool,
}

impl ReadingFlags {
    fn choices(self) -> Choices {
        let Self { order, decimal_mark: mark, numbers, column, exact: is_exact } = self;
        Choices { order, mark, numbers, column, is_exact, ..Choices::default() }
    }
}

const MARK_FLAGS: &str = "--decimal-mark point or --decimal-mark comma";

fn flags_for(open: Open) -> &'static str {
    match open {
        Open::Order => "--order size or --order binary",
        Open::Mark => MARK_FLAGS,
        Open::Numbers => "--numbers values or --numbers mobius",
        Open::Column => "--column NUMBER",
    }
}

/// The refusal of a table of points, with the flags that get past it.
pub fn naming_flags(error: &PointsError) -> String {
    let advice = match error.remedy() {
        None => return error.to_string(),
        Some(Remedy::DecimalMark) => &format!("Use {MARK_FLAGS}."),
        Some(Remedy::SkipGaps) => {
            "--skip-gaps leaves out the rows with gaps, and --coordinates COLUMNS takes only those columns. If the row is no point, use --first-row LINE or --header true."
        }
        Some(Remedy::FirstRowOrRoles) => {
            "If the row is no point, use --first-row LINE or --header true. If the column is no coordinate, use --labels COLUMNS or --coordinates COLUMNS."
        }
        Some(Remedy::NameCoordinates) => {
            "If the rows are points, name their columns with --coordinates, as in 1-4."
        }
        Some(Remedy::NameLabels) => {
            "Name the columns that are no coordinates with --labels COLUMNS, or none with --labels 0."
        }
    };
    format!("{error}. {advice}")
}

/// What an input holds.
pub enum Contents {
    Function(Document),
    Link(Link),
    Figure(Record),
}

impl Input {
    pub fn read(&self) -> Outcome<Contents> {
        if let Some(address) = link_in(&self.input) {
            return Ok(Contents::Link(open_link(address)?));
        }
        self.interpret(&load(&self.input, MAX_INPUT_BYTES)?)
    }

    /// The contents of this input's file.
    pub fn interpret(&self, bytes: &[u8]) -> Outcome<Contents> {
        Contents::of(bytes, self.flags)
            .map_err(|error| format!("{}: {error}", self.input.display()).into())
    }
}

impl Contents {
    pub fn of(bytes: &[u8], flags: ReadingFlags) -> Outcome<Self> {
        if let Some(record) = Record::find(bytes) {
            return Ok(Self::Figure(record?));
        }
        if let Some(text) = decode(bytes).ok().filter(|text| is_link(text.trim())) {
            return Ok(Self::Link(open_link(text.trim())?));
        }
        match flags.choices().read(bytes) {
            Ok(import) => Ok(Self::Function(Document::new(import.into()))),
            Err(error) => Err(match error.open {
                Some(open) => format!("{error} with {}", flags_for(open)).into(),
                None => error.into(),
            }),
        }
    }

    pub fn document(&self) -> &Document {
        match self {
            Self::Function(document)
            | Self::Link(Link { document, .. })
            | Self::Figure(Record { document, .. }) => document,
        }
    }

    /// Says on standard error what the reader assumed or changed.
    pub fn noted(self) -> Self {
        self.document().table.notes.iter().for_each(note);
        self
    }
}

fn is_link(text: &str) -> bool {
    let is_address = ["http://", "https://", "file://"].iter().any(|start| text.starts_with(start));
    // A comment, such as “# n=3”, has a space before its first key.
    let is_fragment = text
        .strip_prefix('#')
        .is_some_and(|keys| keys.split_once(['=', '%']).is_some_and(|(key, _)| !key.contains(' ')));
    (is_address || is_fragment || text.starts_with("v=1&")) && !text.contains('\n')
}

/// The link that an argument is, unless a file has that name.
pub fn link_in(argument: &Path) -> Option<&str> {
    let text = argument.to_str()?.trim();
    ((is_link(text) || text.starts_with('#')) && !argument.exists()).then_some(text)
}

/// Refuses a link with any bad key, where the page would warn and take the key's default.
pub fn open_link(address: &str) -> Outcome<Link> {
    let fragment = match address.split_once('#') {
        Some((_, fragment)) => fragment,
        None if address.starts_with("v=") => address,
        None => return Err("the address has no #, and so no function; copy it from Share".into()),
    };
    let refusal = |error| format!("the link cannot be opened: {error}");
    let Opened { mut link, errors, ignored_keys } = tour::open(fragment).map_err(refusal)?;
    if let Some(error) = errors.into_iter().next() {
        return Err(refusal(error).into());
    }
    if overruled_values(fragment, &link.document.table).is_some() {
        let text = "The link's formula or points give other values than its “g”, and they win.";
        link.document.table.notes.push(text.into());
    }
    if let Some(Bookmark::Whole(lesson)) = &link.bookmark
        && let Some(first) = lesson.steps.first()
    {
        link.document = first.document.clone();
    }
    let notes = ignored_keys.iter().map(|key| format!("The link's “{key}” is ignored."));
    link.document.table.notes.extend(notes);
    Ok(link)
}

/// A file, or standard input for `-`.
pub fn stream(path: &Path) -> Outcome<Box<dyn Read + Send>> {
    if path.as_os_str() == "-" {
        return Ok(Box::new(stdin()));
    }
    Ok(Box::new(File::open(path).map_err(|error| format!("{}: {error}", path.display()))?))
}

/// Stops just past `limit`, so that a reader refuses a larger file without the whole being loaded.
pub fn load(path: &Path, limit: usize) -> Outcome<Vec<u8>> {
    let mut bytes = Vec::new();
    let outcome = stream(path)?.take(limit as u64 + 1).read_to_end(&mut bytes);
    outcome.map_err(|error| format!("{}: {error}", path.display()))?;
    Ok(bytes)
}
