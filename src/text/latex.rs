//! A phrase as LaTeX that needs no package.

use itertools::Itertools;

use super::{Phrase, Style, escape_latex};
use crate::number::{Magnitude, Written};

/// A table cannot break across pages, so a long one is several.
const ROWS_IN_A_TABLE: usize = 32;
/// More than this fit the page only when they stand closer.
const ROOMY_COLUMNS: usize = 10;

#[rustfmt::skip]
const COMMANDS: [(char, &str); 25] = [
    ('≥', "ge"), ('≤', "le"), ('≠', "ne"), ('≈', "approx"), ('∈', "in"), ('∉', "notin"),
    ('⊆', "subseteq"), ('⊇', "supseteq"), ('⊄', r"not\subseteq"), ('∪', "cup"), ('∩', "cap"),
    ('∖', "setminus"), ('∅', "emptyset"), ('·', "cdot"), ('×', "times"), ('Σ', "sum"),
    ('⟨', "langle"), ('⟩', "rangle"), ('…', "dots"), ('→', "to"), ('∞', "infty"), ('γ', "gamma"),
    ('λ', "lambda"), ('ε', "varepsilon"), ('\u{2003}', "quad"),
];

/// Characters of a formula. A command is kept apart from a letter that follows it.
fn push_signs(latex: &mut String, signs: &str) {
    for sign in signs.chars() {
        match (sign, COMMANDS.iter().find(|(special, _)| *special == sign)) {
            (_, Some((_, command))) => push(latex, &format!(r"\{command}")),
            ('−', _) => latex.push('-'),
            ('{' | '}' | '%', _) => latex.extend(['\\', sign]),
            _ => push(latex, sign.encode_utf8(&mut [0; 4])),
        }
    }
}

fn push(latex: &mut String, more: &str) {
    let stem = latex.trim_end_matches(|c: char| c.is_ascii_alphabetic());
    let ends_in_command = stem.ends_with('\\') && stem.len() < latex.len();
    if ends_in_command && more.starts_with(|c: char| c.is_ascii_alphabetic()) {
        latex.push(' ');
    }
    latex.push_str(more);
}

fn upright(words: &str) -> String {
    format!(r"\textrm{{{}}}", escape_latex(words))
}

/// A user's name for something, in a formula.
pub(super) fn name(name: &str) -> String {
    let is_letter = matches!(name.as_bytes(), [only] if only.is_ascii_alphanumeric());
    if is_letter { name.into() } else { upright(name) }
}

/// In a table, stacked fractions would be small and would touch.
#[derive(Clone, Copy, PartialEq)]
enum Fractions {
    Stacked,
    Slashed,
}

fn number(number: &Written, fractions: Fractions) -> String {
    let mut latex = String::from(if number.is_rounded { r"{\approx}" } else { "" });
    push_signs(&mut latex, number.sign());
    match &number.magnitude {
        Magnitude::Digits(digits) => latex += digits,
        Magnitude::Fraction(above, below) if fractions == Fractions::Slashed => {
            latex += &format!("{above}/{below}")
        }
        Magnitude::Fraction(above, below) => latex += &format!(r"\frac{{{above}}}{{{below}}}"),
        Magnitude::Scientific(digits, exponent) => {
            latex += &format!(r"{digits}\cdot10^{{");
            push_signs(&mut latex, exponent);
            latex.push('}');
        }
    }
    latex
}

fn table(head: &[Phrase], body: &[Vec<Phrase>]) -> String {
    let row = |cells: &[Phrase]| {
        cells.iter().map(|cell| cell.formula_latex(Fractions::Slashed)).join(" & ")
    };
    let narrow = if head.len() > ROOMY_COLUMNS { r"\arraycolsep=3pt " } else { "" };
    format!(
        "\\[{narrow}\\begin{{array}}{{{}}}\n{} \\\\ \\hline\n{}\\end{{array}}\\]",
        "r".repeat(head.len()),
        row(head),
        body.iter().map(|cells| row(cells) + " \\\\\n").join("")
    )
}

impl Phrase {
    pub fn latex(&self) -> String {
        match self {
            Self::Words(words) => escape_latex(words),
            Self::Styled(Style::Strong, inner) => {
                format!(r"\textbf{{\boldmath {}}}", inner.latex())
            }
            Self::Styled(Style::Displayed, inner) => {
                format!("\\[ {} \\]", inner.formula_latex(Fractions::Stacked))
            }
            Self::Row(items) => items.iter().map(Self::latex).collect(),
            Self::Lines(_) => format!("\\[ {} \\]", self.formula_latex(Fractions::Stacked)),
            Self::Table(rows) => {
                rows[1..].chunks(ROWS_IN_A_TABLE).map(|body| table(&rows[0], body)).join("\n")
            }
            formula => match formula.formula_latex(Fractions::Stacked) {
                nothing if nothing.is_empty() => nothing,
                formula => format!("${formula}$"),
            },
        }
    }

    /// For LaTeX's maths mode.
    fn formula_latex(&self, fractions: Fractions) -> String {
        let mut latex = String::new();
        self.push_formula(&mut latex, fractions);
        latex
    }

    fn push_formula(&self, latex: &mut String, fractions: Fractions) {
        let group = |part: &Self| format!("{{{}}}", part.formula_latex(fractions));
        let script = |part: &Self| match part.formula_latex(fractions) {
            single if single.len() == 1 => single,
            several => format!("{{{several}}}"),
        };
        let more = match self {
            Self::Words(words) => upright(words),
            Self::Name(word) if word == "kg" => "k_g".into(),
            Self::Name(word) if word.chars().count() > 1 => format!(r"\{word}"),
            Self::Name(signs) | Self::Signs(signs) => return push_signs(latex, signs),
            Self::Number(written) => number(written, fractions),
            Self::Element(element) => name(element),
            Self::Coordinate(element) => format!("x_{}", script(&Self::Element(element.clone()))),
            Self::Operator(symbol) if symbol.is_flagged => format!(r"{}^\dagger", symbol.latex),
            Self::Operator(symbol) => symbol.latex.clone(),
            Self::Fraction(parts) => format!(r"\frac{}{}", group(&parts[0]), group(&parts[1])),
            Self::Over(parts) => {
                format!("{}_{}", parts[0].formula_latex(fractions), script(&parts[1]))
            }
            Self::Styled(Style::Strong, inner) => format!(r"\mathbf{}", group(inner)),
            Self::Styled(Style::Subscript, index) => format!("_{}", script(index)),
            Self::Styled(Style::Superscript, power) => format!("^{}", script(power)),
            Self::Witness(_, inner) | Self::Styled(_, inner) => {
                return inner.push_formula(latex, fractions);
            }
            Self::Row(items) => {
                return items.iter().for_each(|item| item.push_formula(latex, fractions));
            }
            Self::Lines(lines) => {
                // The empty group keeps the space around a sign that starts a line.
                let mut lines =
                    lines.iter().map(|line| format!("{{}}{}", line.formula_latex(fractions)));
                format!(r"\begin{{array}}{{l}} {} \end{{array}}", lines.join(" \\\\[2pt]\n"))
            }
            Self::Table(_) => format!(r"\vbox{{{}}}", self.latex()),
        };
        push(latex, &more);
    }
}
