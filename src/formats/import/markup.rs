//! Finds LaTeX's and Markdown's markup, and what each piece of it shows.

use std::collections::BTreeSet;

use super::scan;
use super::source::Edit;
use crate::text::unescape_latex;

/// What the brace of `cases` shows.
pub const CASES_BRACE: char = '⎨';

const SYMBOLS: [(&str, &[&str]); 22] = [
    ("∅", &["emptyset", "varnothing", "empty", "O"]),
    ("{", &["lbrace"]),
    ("}", &["rbrace"]),
    ("|", &["vert", "lvert", "rvert", "mid", "|"]),
    ("=", &["coloneqq"]),
    ("→", &["mapsto", "to", "rightarrow"]),
    ("∈", &["in"]),
    ("∉", &["notin"]),
    ("≠", &["ne", "neq"]),
    ("≤", &["le", "leq", "leqslant"]),
    ("≥", &["ge", "geq", "geqslant"]),
    ("⊆", &["subseteq"]),
    ("⊇", &["supseteq"]),
    ("∪", &["cup"]),
    ("∖", &["setminus"]),
    ("∀", &["forall"]),
    ("×", &["times", "cdot"]),
    ("…", &["dots", "ldots"]),
    ("Ω", &["Omega"]),
    ("€", &["euro"]),
    (" ", &["quad", "qquad", "item", " ", ",", ";", ":", "[", "]"]),
    (
        "",
        &[
            "hline",
            "toprule",
            "midrule",
            "bottomrule",
            "centering",
            "left",
            "right",
            "big",
            "bigl",
            "bigr",
            "Big",
            "displaystyle",
            "nonumber",
            "notag",
            "small",
            "noindent",
            "!",
            "(",
            ")",
            "\"",
        ],
    ),
];
/// Commands that only choose a typeface for their argument.
const STYLES: [&str; 18] = [
    "text",
    "textrm",
    "mbox",
    "textbf",
    "textit",
    "texttt",
    "emph",
    "mathrm",
    "mathbf",
    "mathit",
    "mathsf",
    "mathcal",
    "mathbb",
    "boldsymbol",
    "operatorname",
    "num",
    "caption",
    "boxed",
];
/// Commands that show nothing of their arguments.
const LAYOUT: [&str; 9] = [
    "label",
    "tag",
    "cline",
    "cmidrule",
    "hspace",
    "vspace",
    "phantom",
    "documentclass",
    "usepackage",
];

/// With `quotes_names`, the argument of `\textrm` is one name, whatever it holds.
pub fn edits(text: &str, quotes_names: bool) -> Vec<Edit<'_>> {
    if !is_latex(text) {
        return text.lines().flat_map(markdown).collect();
    }
    let mut latex = Latex { text, rest: text, quotes_names, closing_braces: BTreeSet::new() };
    let mut edits = Vec::new();
    while !latex.rest.is_empty() {
        let start = latex.offset();
        edits.extend(latex.next().map(|shown| (&text[start..latex.offset()], shown)));
    }
    edits
}

/// A dollar sign is LaTeX's if it opens a formula that starts with a letter or a brace.
fn is_latex(text: &str) -> bool {
    let opens = |after: &str| after.starts_with(|c: char| c.is_alphabetic() || "{([".contains(c));
    let has_formula = |line: &str| {
        line.matches('$').count().is_multiple_of(2)
            && line.split('$').skip(1).any(|after| opens(after) && !after.starts_with('('))
    };
    text.split('\\').skip(1).any(opens) || text.contains("$$") || text.lines().any(has_formula)
}

/// Backticks, pairs of `**` and characters without width, which show nothing.
fn markdown(line: &str) -> Vec<Edit<'_>> {
    if line.trim_start().starts_with("```") {
        return Vec::new();
    }
    let stars: Vec<_> = line.match_indices("**").collect();
    let opens = |offset: usize| line[..offset].chars().next_back().is_none_or(|c| " |".contains(c));
    let is_bold = |pair: &&[(usize, &str); 2]| opens(pair[0].0) && !opens(pair[1].0);
    let bold = stars.as_chunks().0.iter().filter(is_bold).flatten().map(|&(_, stars)| stars);
    let invisible = line.matches(['`', '\u{200b}', '\u{200e}', '\u{200f}', '\u{2060}', '\u{feff}']);
    // Mathematica's brackets for a dictionary.
    let brackets = [("<|", "{"), ("|>", "}")]
        .map(|(bracket, brace)| line.matches(bracket).map(|part| (part, brace.into())));
    let mut edits: Vec<_> = bold.chain(invisible).map(|part| (part, String::new())).collect();
    if !line.contains("<|>") {
        edits.extend(brackets.into_iter().flatten());
    }
    edits
}

struct Latex<'a> {
    text: &'a str,
    rest: &'a str,
    quotes_names: bool,
    /// Where the arguments of the open [`STYLES`] end.
    closing_braces: BTreeSet<usize>,
}

impl<'a> Latex<'a> {
    fn offset(&self) -> usize {
        self.text.len() - self.rest.len()
    }

    fn take(&mut self, length: usize) -> &'a str {
        let taken;
        (taken, self.rest) = self.rest.split_at(length);
        taken
    }

    fn eat(&mut self, start: &str) -> bool {
        self.rest.strip_prefix(start).map(|rest| self.rest = rest).is_some()
    }

    /// Moves on by a command or a character, and gives what it shows if that is not itself.
    fn next(&mut self) -> Option<String> {
        let offset = self.offset();
        let follows_digit = self.text[..offset].ends_with(|c: char| c.is_ascii_digit());
        if self.eat("{,}") {
            return Some(",".into());
        }
        match self.take(self.rest.ceil_char_boundary(1)) {
            "\\" => Some(self.command(follows_digit)),
            "$" | "`" => Some(String::new()),
            "}" if self.closing_braces.remove(&offset) => Some(String::new()),
            "~" => Some(" ".into()),
            // `lines` takes a comment for what it is, once it is set apart from a percentage.
            "%" if !follows_digit || self.text[..offset].contains("\\begin") => {
                let comment = self.take(self.rest.find('\n').unwrap_or(self.rest.len()));
                Some(format!("\n% {}", comment.trim_start()))
            }
            _ => None,
        }
    }

    fn command(&mut self, follows_digit: bool) -> String {
        let letters = self.rest.find(|c: char| !c.is_ascii_alphabetic()).unwrap_or(self.rest.len());
        let name = self.take(letters.max(self.rest.ceil_char_boundary(1)));
        match name {
            "\\" => {
                self.skip_length();
                "\n".into()
            }
            "," if follows_digit && self.rest.starts_with(|c: char| c.is_ascii_digit()) => {
                "\u{2009}".into()
            }
            "frac" | "tfrac" | "dfrac" | "nicefrac" | "sfrac" => self.fraction(follows_digit),
            "begin" => self.begin(),
            "end" => if self.argument().contains("cases") { "\n" } else { " " }.into(),
            "left" if self.eat_brace_before_array() => CASES_BRACE.into(),
            "right" if self.eat(".") => "\n".into(),
            "not" if self.eat("\\in") => "∉".into(),
            "textrm" if self.quotes_names => {
                format!("\"{}\"", unescape_latex(self.argument()).replace('"', "\"\""))
            }
            "multicolumn" => {
                let _span_and_alignment = [self.argument(), self.argument()];
                self.open_style()
            }
            _ if STYLES.contains(&name) => self.open_style(),
            _ if LAYOUT.contains(&name) => self.skip_arguments(),
            _ => {
                let symbol = SYMBOLS.iter().find(|(_, names)| names.contains(&name));
                symbol.map_or(name, |(symbol, _)| symbol).into()
            }
        }
    }

    /// A digit on either side must not join the fraction's own: 3\frac12 is not 31/2.
    fn fraction(&mut self, follows_digit: bool) -> String {
        let (above, below) = (self.argument(), self.argument());
        let gap = |is_needed| if is_needed { "·" } else { "" };
        let precedes_digit = self.rest.starts_with(|c: char| c.is_ascii_digit());
        format!("{}{above}/{below}{}", gap(follows_digit), gap(precedes_digit))
    }

    fn begin(&mut self) -> String {
        let environment = self.argument();
        if environment.contains("cases") {
            CASES_BRACE.into()
        } else if ["tab", "array", "alignat"].iter().any(|name| environment.contains(name)) {
            self.skip_arguments()
        } else {
            " ".into()
        }
    }

    fn eat_brace_before_array(&mut self) -> bool {
        let after = self.rest.strip_prefix("\\{");
        after.is_some_and(|after| after.trim_start().starts_with("\\begin")) && self.eat("\\{")
    }

    fn open_style(&mut self) -> String {
        if self.rest.starts_with('{') && self.closing_braces.len() < scan::MAX_DEPTH {
            self.closing_braces.insert(self.offset() + argument_length(self.rest) - 1);
            self.take(1);
        }
        String::new()
    }

    /// A group in braces, or else one character.
    fn argument(&mut self) -> &'a str {
        self.rest = self.rest.trim_start();
        let argument = self.take(argument_length(self.rest));
        argument.strip_prefix('{').and_then(|inner| inner.strip_suffix('}')).unwrap_or(argument)
    }

    /// Drops the groups and options that follow at once, such as `[t]{lr}`.
    fn skip_arguments(&mut self) -> String {
        loop {
            let length = match self.rest.chars().next() {
                Some('{') => argument_length(self.rest),
                Some('[' | '(') => {
                    self.rest.find([']', ')']).map_or(self.rest.len(), |end| end + 1)
                }
                _ => return " ".into(),
            };
            self.take(length);
        }
    }

    /// Drops the `[2pt]` after the end of a row.
    fn skip_length(&mut self) {
        let option = self.rest.strip_prefix('[').and_then(|rest| rest.split_once(']'));
        if let Some((length, rest)) = option
            && ["pt", "ex", "em", "mm", "cm"].iter().any(|unit| length.ends_with(unit))
        {
            self.rest = rest;
        }
    }
}

fn argument_length(text: &str) -> usize {
    let (mut depth, mut is_escaped) = (0, false);
    for (index, c) in text.char_indices() {
        match c {
            '{' if !is_escaped => depth += 1,
            '}' if !is_escaped => depth -= 1,
            _ => {}
        }
        is_escaped = c == '\\' && !is_escaped;
        if depth <= 0 {
            return index + c.len_utf8();
        }
    }
    text.len()
}
