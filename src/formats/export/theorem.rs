//! A result for a paper: its notation, its statement and its proof.

use itertools::Itertools;

use crate::extension::{OperatorId, Operators, Rule};
use crate::formula::Side;
use crate::text::{
    Phrase, Rescaling, formula, meanings, own_letters, phrase, with_note_on_code_points,
};

/// amsthm and llncs have this environment, and `article` has not.
const PROOF: &str = r"\ifcsname proof\endcsname\else\newenvironment{proof}{\par\noindent\textit{Proof.}\ \ignorespaces}{\hfill\rule{1ex}{1ex}\par\medskip}\fi";

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Theorem,
    Proposition,
}

pub struct Theorem {
    pub kind: Kind,
    /// Words for the label. What is no letter or digit of ASCII becomes a hyphen.
    pub label: String,
    pub statement: Phrase,
    /// Its paragraphs.
    pub proof: Vec<Phrase>,
}

impl Theorem {
    pub fn latex(&self, operators: &Operators) -> String {
        let (environment, heading, prefix) = match self.kind {
            Kind::Theorem => ("theorem", "Theorem", "thm"),
            Kind::Proposition => ("proposition", "Proposition", "prop"),
        };
        let words = self.label.split(|c: char| !c.is_ascii_alphanumeric() && c != '+');
        let label = words.filter(|word| !word.is_empty()).join("-");
        let whole = self.proof.iter().chain([&self.statement]).cloned().collect();
        let (notation, statement) = (notation(&whole, operators).latex(), self.statement.latex());
        let proof = self.proof.iter().map(Phrase::latex).join("\n\n");
        with_note_on_code_points(format!(
            "% These two lines do nothing where the paper has the environments already.\n\
             \\ifcsname {environment}\\endcsname\\else\\newtheorem{{{environment}}}{{{heading}}}\\fi\n\
             {PROOF}\n\n\
             % Several results can share this block.\n\
             \\paragraph{{Notation.}} {notation}\n\n\
             \\begin{{{environment}}}\\label{{{prefix}:{label}}}\n{statement}\n\\end{{{environment}}}\n\n\
             \\begin{{proof}}\n{proof}\n\\end{{proof}}\n"
        ))
    }
}

/// Defines what `result` uses, and nothing else.
fn notation(result: &Phrase, operators: &Operators) -> Phrase {
    let with_members = |id: OperatorId| {
        let is_maximum = operators[id].rule == Rule::Maximum;
        operators.members.iter().copied().filter(move |_| is_maximum).chain([id])
    };
    let named = result.operators().flat_map(with_members).sorted().dedup().collect_vec();
    // A proof that never measures the distance from a corner argues by slopes.
    let has_formula = |id: OperatorId| match Rescaling::of(id, operators) {
        Some(rescaling) => result.uses("d") || rescaling.has_chosen_gamma,
        None => operators[id].slopes().is_none(),
    };
    let has_slopes =
        |id: OperatorId| operators[id].slopes().is_some() && (!has_formula(id) || result.uses("s"));
    let by_slopes = named.iter().copied().filter(|&id| has_slopes(id)).collect_vec();
    let by_formula = named.iter().copied().filter(|&id| has_formula(id)).collect_vec();
    let planes = (!by_slopes.is_empty()).then(|| {
        phrase!(
            "An operator with slopes $s_{A,i}$ is the maximum over all $A ⊆ V$ of the planes\n\
             $$g(A) + Σ_{i∉A} s_{A,i}·x_i − Σ_{i∈A} s_{A,i}·(1 − x_i).$$"
        )
    });
    let definitions = (planes.into_iter())
        .chain(by_slopes.into_iter().filter_map(|id| slopes(id, operators)))
        .chain(formulas(&by_formula, operators));
    let definitions = Phrase::join(definitions, "\n");
    let own = by_formula.iter().filter_map(|&id| own_letters(id, operators)).dedup();
    let letters = own.chain(meanings(&(definitions.clone() + result.clone()))).collect_vec();
    let letters =
        (!letters.is_empty()).then(|| phrase!("\nHere {}.", Phrase::join(letters, ";\n")));
    let definitions = phrase!("{}{}", definitions, letters);
    let whole = phrase!("{}{}", &definitions, result);
    let is_about_corners = |part: &&Phrase| matches!(part, Phrase::Words(words) if words.contains("corner") || words.contains("extension"));
    let corners = whole.parts().iter().any(is_about_corners).then(|| {
        phrase!("The corner of $A$ is the point that is 1 on $A$ and 0 elsewhere, and an extension equals $g(A)$ at each.\n")
    });
    phrase!(
        "The function $g$ is on the subsets $A$ of a finite set $V$, with $g(∅) = 0$, and $x$ is in the cube $[0,1]^V$.\n{}{}{}",
        corners,
        shorthand(&whole),
        definitions
    )
}

/// The short ways to write a set, as far as they are used.
fn shorthand(whole: &Phrase) -> Option<Phrase> {
    let parts = whole.parts();
    let is_before_i = |sign| {
        parts.array_windows().any(|pair| match pair {
            [Phrase::Signs(signs), Phrase::Name(name)] => signs.ends_with(sign) && name == "i",
            _ => false,
        })
    };
    let ways = [
        (whole.uses("i"), phrase!("$g(i)$ for $g({i})$")),
        (is_before_i('+'), phrase!("$A+i$ for $A ∪ {i}$")),
        (is_before_i('−'), phrase!("$A−i$ for $A∖{i}$")),
    ];
    let used = ways.into_iter().filter(|(is_used, _)| *is_used).map(|(_, way)| way).collect_vec();
    (!used.is_empty()).then(|| phrase!("We write {}.\n", Phrase::list(used)))
}

fn slopes(id: OperatorId, operators: &Operators) -> Option<Phrase> {
    let slopes = operators[id].slopes()?;
    let [inside, outside] =
        Side::BOTH.map(|side| Phrase::from(&slopes.rule(side).folded()).displayed_if_long());
    let symbol = Phrase::operator(id, operators);
    Some(phrase!("{} has the slopes {} for $i ∈ A$, and {} for $i ∉ A$.", symbol, inside, outside))
}

/// One display for them all, a line for each.
fn formulas(ids: &[OperatorId], operators: &Operators) -> Option<Phrase> {
    let line = |(index, &id): (usize, &OperatorId)| {
        let title =
            (!id.is_own()).then(|| phrase!("$\u{2003}{}$", format!("({})", operators[id].title)));
        let end = Phrase::Signs(if index + 1 < ids.len() { "," } else { "." }.into());
        phrase!(
            "${}(x) = {}{}{}$",
            Phrase::operator(id, operators),
            formula(id, operators),
            title,
            end
        )
    };
    (!ids.is_empty())
        .then(|| phrase!("Let\n{}", Phrase::Lines(ids.iter().enumerate().map(line).collect())))
}
