//! Sets aside what surrounds the data in any kind of text: rules, prompts, comments, bullets, and
//! the lines that describe the data.

use itertools::Itertools;

use super::numbers::{is_number, is_value};
use super::parser::Parser;
use super::scan::{self, has_digit, is_among};
use super::source::Source;
use super::{Role, Separator, declaration, words};

/// How the lines start that programs and consoles put around their data.
const BOILERPLATE: [&str; 14] = [
    "```",
    "~~~",
    "sep=",
    "\"sep=",
    "dtype:",
    "Name:",
    "Length:",
    "import ",
    "library(",
    "require(",
    "using ",
    "# A tibble",
    "# ℹ",
    "attr(,",
];
/// What stands before the colon of a line that only describes the data.
const CAPTIONS: [&str; 10] =
    ["source", "note", "notes", "title", "date", "author", "quelle", "unit", "units", "exported"];
const PROMPTS: [&str; 4] = [">>>", ">>", ">", "julia>"];
const BULLETS: [&str; 5] = ["- ", "* ", "+ ", "• ", "– "];

/// Each pass leaves the lines shorter or fewer. The header of our own CSV can look like anything,
/// and so is kept from them.
pub fn without_surroundings(parser: &mut Parser, keeps_first_line: bool) -> Source {
    let source = parser.source;
    let mut lines = scan::lines(source.text());
    let first = lines.drain(..usize::from(keeps_first_line)).collect_vec();
    parser.skip_boilerplate(&mut lines);
    parser.skip_commands(&mut lines);
    parser.skip_comments(&mut lines);
    parser.skip_bullets(&mut lines);
    parser.skip_positions(&mut lines);
    declaration::take_lines(parser, &mut lines);
    lines.retain(|line| !is_rule(line) || parser.skip(line));
    source.only(&[first, lines].concat())
}

impl<'a> Parser<'a> {
    /// Marks a whole line as syntax. It gives `false`, for `retain`.
    fn skip(&mut self, line: &str) -> bool {
        self.mark(line, Role::Syntax);
        false
    }

    /// Marks all before `rest` as syntax, and leaves only `rest` of the line.
    fn skip_to(&mut self, line: &mut &'a str, rest: &'a str) {
        self.mark(&line[..scan::offset(line, rest)], Role::Syntax);
        *line = rest;
    }

    fn skip_boilerplate(&mut self, lines: &mut Vec<&'a str>) {
        lines.retain(|line| {
            let caption = line.split_once(':').filter(|(name, text)| {
                is_among(name.trim_start_matches(['"', ' ']), &CAPTIONS) && !is_number(text)
            });
            if caption.is_some() {
                self.remark(line);
                return false;
            }
            let is_column_range = is_column_range(line);
            self.record.declared.is_printed_list |= is_column_range;
            // pandas prints a series beside its positions.
            self.has_row_numbers |= line.contains("dtype:");
            !(is_column_range || is_boilerplate(line.trim()) || is_rule(line)) || self.skip(line)
        });
    }

    /// Of a console's transcript, keeps the output if there is any, and otherwise what was typed.
    fn skip_commands(&mut self, lines: &mut Vec<&'a str>) {
        for line in lines.iter_mut() {
            self.skip_to(line, numbered_output(line).unwrap_or(line));
        }
        let is_marked = lines.iter().any(|line| marked_output(line).is_some());
        if !is_marked && !lines.iter().any(|line| typed(line).is_some()) {
            return;
        }
        let continued = |line: &'a str| line.strip_prefix("+ ").or(line.strip_prefix("... "));
        let command = |line| typed(line).or(continued(line));
        let output = |line: &'a str| {
            if is_marked {
                marked_output(line).or(line.strip_prefix("## "))
            } else {
                command(line).is_none().then_some(line)
            }
        };
        let has_output = lines.iter().any(|line| output(line).is_some_and(has_digit));
        lines.retain_mut(|line| {
            let kept = if has_output { output(line) } else { command(line).or(Some(line)) };
            let Some(kept) = kept else {
                if words::mentions_mobius(line) {
                    self.suspect_mobius(line);
                }
                return self.skip(line);
            };
            self.skip_to(line, kept);
            true
        });
    }

    /// If all the numbers stand behind comment signs, the comments are the data.
    fn skip_comments(&mut self, lines: &mut Vec<&'a str>) {
        let is_code = lines.iter().any(|line| line.contains('=')) || lines.len() == 1;
        let has_data = lines.iter().any(|line| commented(line).is_none() && has_digit(line));
        lines.retain_mut(|line| {
            if !has_data && let Some(text) = commented(line) {
                self.skip_to(line, text);
            }
            let start = commented(line).map(|_| 0).or_else(|| comment_start(line, is_code));
            let (data, comment) = line.split_at(start.unwrap_or(line.len()));
            if has_digit(comment) && !comment.contains("convex-extensions") {
                self.remark(comment);
            } else {
                self.note_hints(comment);
                self.mark(comment, Role::Syntax);
            }
            *line = data;
            !data.trim().is_empty()
        });
    }

    /// A lone dash could be a minus, and so could one before a number.
    fn skip_bullets(&mut self, lines: &mut [&'a str]) {
        let items = lines.iter().filter_map(|line| bulleted(line)).collect_vec();
        if items.len() > 1 || items.iter().any(|item| item.matches('=').count() > 1) {
            for line in lines {
                self.skip_to(line, bulleted(line).unwrap_or(line));
            }
        }
    }

    /// R starts a matrix's row with `[2,]`, and a vector's line with the position `[9]`.
    fn skip_positions(&mut self, lines: &mut [&'a str]) {
        let starts_vector = |line: &&str| {
            let values =
                line.trim_start().strip_prefix("[1] ").map(|rest| Separator::Space.split(rest));
            values.is_some_and(|values| {
                values.len() > 1 && values[..2].iter().all(|word| is_value(word))
            })
        };
        let is_vector = lines.iter().any(starts_vector);
        self.record.declared.is_printed_list |= is_vector;
        for line in lines {
            if let Some((position, rest)) =
                line.trim_start().strip_prefix('[').and_then(|line| line.split_once("] "))
                && position
                    .strip_suffix(',')
                    .or(is_vector.then_some(position))
                    .is_some_and(is_whole_number)
            {
                self.skip_to(line, rest);
            }
        }
    }
}

fn is_whole_number(text: &str) -> bool {
    text.parse::<u32>().is_ok()
}

/// An empty row, or a line drawn with characters. A lone dash or two could be a sign.
pub fn is_rule(line: &str) -> bool {
    let is_drawing = |c: char| "-=+|:,;&\"_*".contains(c) || ('─'..='╿').contains(&c);
    line.chars().all(|c| c.is_whitespace() || is_drawing(c))
        && (line.contains('|') || !matches!(line.matches(['-', '*']).count(), 1 | 2))
}

fn is_boilerplate(line: &str) -> bool {
    let each_word = |start, end| {
        line.split_whitespace().all(|word| word.starts_with(start) && word.ends_with(end))
    };
    let is_julia_type =
        line.split_once("-element ").is_some_and(|(count, _)| is_whole_number(count));
    BOILERPLATE.iter().any(|start| line.starts_with(start))
        || line.starts_with("from ") && line.contains(" import ")
        || each_word("<", '>')
        || each_word("[,", ']')
        || is_julia_type
        || is_matlab_size(line)
}

/// `v = 1×4`, or `1×4 single row vector`.
fn is_matlab_size(line: &str) -> bool {
    let size = line.split_once("= ").map_or(line, |(_, size)| size);
    let (size, words) = size.split_once(' ').unwrap_or((size, ""));
    let is_vector = |(rows, columns)| {
        is_whole_number(rows) && is_whole_number(columns) && (rows == "1" || columns == "1")
    };
    size.split_once('×').is_some_and(is_vector)
        && !line.contains('(')
        && words.chars().all(|c| c.is_alphabetic() || c == ' ')
}

/// MATLAB's `Columns 1 through 6`.
fn is_column_range(line: &str) -> bool {
    match line.trim_end_matches([' ', ':']).split_whitespace().collect_vec()[..] {
        ["Column", first] | ["Columns", first, "through" | "and", _] => is_whole_number(first),
        _ => false,
    }
}

/// What follows a prompt.
fn typed(line: &str) -> Option<&str> {
    let numbered = |start, end| Some(line.strip_prefix(start)?.split_once(end)?.1);
    let plain = PROMPTS.iter().find_map(|prompt| line.strip_prefix(prompt));
    plain.or(numbered("octave:", ">")).or(numbered("In [", "]:")).or(numbered("In[", "]:="))
}

/// What follows IPython's `Out[3]:` or Mathematica's `Out[3]=`.
fn numbered_output(line: &str) -> Option<&str> {
    line.strip_prefix("Out[")?.split_once(']')?.1.strip_prefix([':', '='])
}

/// What follows the mark that knitr or reprex puts before R's output.
fn marked_output(line: &str) -> Option<&str> {
    let knitted = line.strip_prefix("## ").filter(|rest| rest.trim_start().starts_with(['[', '{']));
    knitted.or(line.strip_prefix("#> "))
}

/// The text of a line that is all comment. A header may start with `#,`, and a cell with `#N/A`.
fn commented(line: &str) -> Option<&str> {
    let line = line.trim_start();
    let is_cell =
        |rest: &str| rest.starts_with([',', ';', '\t']) || rest.starts_with(char::is_numeric);
    let rest = line.strip_prefix(['#', '%']).or(line.strip_prefix("//"))?;
    (!is_cell(rest) && !is_value(line)).then(|| rest.trim_start_matches(['#', '%', '/']))
}

/// Where a comment follows the data. After a number, `%` is a comment only in code.
fn comment_start(line: &str, is_code: bool) -> Option<usize> {
    let starts_comment = |&(offset, c, _): &(usize, char, usize)| {
        let (before, after) = (&line[..offset], &line[offset + c.len_utf8()..]);
        let is_apart = before.ends_with([' ', '\t', ';']);
        let has_words = after
            .trim_start_matches(' ')
            .starts_with(|c: char| c.is_alphabetic() || "{∅".contains(c));
        match c {
            '#' => is_apart && (after.starts_with(' ') || is_code),
            '/' => is_apart && after.strip_prefix("/ ").is_some_and(|rest| !is_divisor(rest)),
            '%' => is_apart && has_words && (is_code || before.trim_end().ends_with(']')),
            _ => false,
        }
    };
    scan::depths(line).find(starts_comment).map(|(offset, ..)| offset)
}

/// Whether the text starts with a number that no word follows, as after Julia's `1 // `.
fn is_divisor(text: &str) -> bool {
    let rest = text.trim_start_matches(|c: char| c.is_ascii_digit());
    rest.len() < text.len() && !rest.trim_start().starts_with(char::is_alphabetic)
}

/// What follows a bullet or an item's number, if that has a label as well as a number.
fn bulleted(line: &str) -> Option<&str> {
    let line = line.trim_start();
    let numbered = line.split_once(' ').filter(|(number, item)| {
        number.strip_suffix(['.', ')']).is_some_and(is_whole_number) && item.contains(['=', ':'])
    });
    let item = BULLETS.iter().find_map(|bullet| line.strip_prefix(bullet));
    item.or(numbered.map(|(_, item)| item))
        .filter(|item| !is_number(item) && scan::call(item.trim()).is_none() && has_digit(item))
}
