//! Asks one question of one function, or of each line's.

use std::io::{Cursor, Read};

use clap::Args;
use serde_json::json;

use super::input::{Contents, Input, ReadingFlags, link_in, stream};
use super::lines::{Lines, map_in_order};
use super::output::{Outcome, Style, note, print};
use super::progress::Progress;
use crate::formats::import::decode;

pub trait Question: Send + Sync + 'static {
    /// JSON is on one line.
    fn answer(&self, contents: &Contents, style: Style) -> Outcome<String>;
}

#[derive(Args)]
pub struct Functions {
    #[command(flatten)]
    pub input: Input,
    /// Read a function or a link from each line, and print a line of JSON for each
    #[arg(long)]
    pub lines: bool,
}

#[derive(Args)]
pub struct Asked<Q: Args> {
    #[command(flatten)]
    question: Q,
    #[command(flatten)]
    functions: Functions,
}

impl<Q: Args + Question> Asked<Q> {
    pub fn run(self, style: Style) -> Outcome {
        self.functions.ask(self.question, style)
    }
}

/// What came of one line.
enum Reply {
    Answer { json: String, notes: Vec<String> },
    Refusal(String),
    Blank,
}

impl Functions {
    pub fn ask(&self, question: impl Question, style: Style) -> Outcome {
        if self.lines {
            self.ask_each_line(question)
        } else {
            print(question.answer(&self.input.read()?.noted(), style)?)
        }
    }

    fn ask_each_line(&self, question: impl Question) -> Outcome {
        let Input { input, flags } = self.input.clone();
        let source: Box<dyn Read + Send> = match link_in(&input) {
            Some(address) => Box::new(Cursor::new(address.to_owned())),
            None => stream(&input)?,
        };
        let unreadable = |error| format!("{}: {error}", input.display());
        let lines = Lines::new(source).map_err(unreadable)?;
        let replies =
            map_in_order(lines, move |line| line.map(|line| reply(&question, &line, flags)));

        let mut progress = Progress::beside_output();
        let (mut answered, mut printed, mut last_notes) = (0, 0, Vec::new());
        for (number, reply) in (1_u64..).zip(replies) {
            let json = match reply.map_err(unreadable)? {
                Reply::Blank => continue,
                Reply::Refusal(error) => refusal(number, &error),
                Reply::Answer { json, notes } => {
                    // Lines of one form have the same notes, which need saying only once.
                    for text in notes.iter().filter(|text| !last_notes.contains(*text)) {
                        progress.wipe();
                        note(format_args!("line {number}: {text}"));
                    }
                    (answered, last_notes) = (answered + 1, notes);
                    json
                }
            };
            // Empty lines count only before another, so that the output stays in step with the input.
            for blank in printed + 1..number {
                print(refusal(blank, "the line is empty"))?;
            }
            print(json)?;
            printed = number;
            progress.show(|| format!("Lines done: {number}"));
        }
        match printed - answered {
            0 if printed == 0 => Err(format!("{}: it is empty", input.display()).into()),
            0 => Ok(()),
            refused => Err(format!("{refused} of {printed} lines could not be answered").into()),
        }
    }
}

fn reply(question: &impl Question, line: &[u8], flags: ReadingFlags) -> Reply {
    let text = decode(line);
    if text.as_ref().is_ok_and(|text| text.trim().is_empty()) {
        return Reply::Blank;
    }
    let answer = Contents::of(line, flags).and_then(|contents| {
        if lacks_last_cell(&text.unwrap_or_default(), &contents) {
            return Err("the last cell is empty; fill it, or remove its separator".into());
        }
        let json = question.answer(&contents, Style::Json)?;
        Ok(Reply::Answer { json, notes: contents.document().table.notes.clone() })
    });
    // To the reader, each line is the first of a text.
    answer.unwrap_or_else(|error| {
        Reply::Refusal(error.to_string().trim_start_matches("line 1: ").into())
    })
}

/// A table's row with a gap at its end would pass for a list without ∅, and all its values would shift.
fn lacks_last_cell(row: &str, contents: &Contents) -> bool {
    let Contents::Function(document) = contents else { return false };
    [',', ';', '\t'].into_iter().any(|separator| {
        row.trim_end_matches(' ').ends_with(separator)
            && row.split(separator).count() == 1 << document.table.size()
    })
}

fn refusal(line: u64, error: &str) -> String {
    format!(r#"{{"line":{line},"error":{}}}"#, json!(error))
}
