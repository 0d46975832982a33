//! LaTeX that needs no package.

use itertools::Itertools;

use crate::analysis::{Lead, Relation, Verdict};
use crate::extension::built_in;
use crate::extension::{Extensions, OperatorId, Operators, Rule};
use crate::formula::{Set, Side, Term, latex_rule};
use crate::geometry::Share;
use crate::number::Rational;
use crate::set_function::{Names, SetFunction, Subset};
use crate::text::{escape_latex, with_note_on_code_points};

/// The first line of format 1, whose elements come in their own order.
pub const LATEX_TABLE_MARK: &str = "% convex-extensions table 1";

fn number(value: &Rational) -> String {
    let typed = value.abs().as_typed();
    let magnitude = typed
        .split_once('/')
        .map_or(typed.clone(), |(above, below)| format!(r"\frac{{{above}}}{{{below}}}"));
    format!("{}{magnitude}", if value.is_negative() { "-" } else { "" })
}

fn set(subset: Subset, names: &Names) -> String {
    let name = |element| match names.get(element) {
        plain if plain.len() == 1 && plain.bytes().all(|byte| byte.is_ascii_alphanumeric()) => {
            plain.into()
        }
        text => format!(r"\textrm{{{}}}", escape_latex(text)),
    };
    let members: Vec<String> = subset.elements().map(name).collect();
    if subset.is_empty() { r"\emptyset".into() } else { format!(r"\{{{}\}}", members.join(",")) }
}

pub fn latex_table(g: &SetFunction, names: &Names) -> String {
    let row = |subset| format!("  ${}$ & ${}$ \\\\[2pt]\n", set(subset, names), number(&g[subset]));
    let rows: String = Subset::in_size_order(g.size()).into_iter().map(row).collect();
    with_note_on_code_points(format!(
        "{LATEX_TABLE_MARK}\n\\begin{{tabular}}{{lr}}\n  $A$ & $g(A)$ \\\\ \\hline\n{rows}\\end{{tabular}}\n"
    ))
}

/// An operator's symbol in maths mode.
pub fn latex_symbol(operator: OperatorId, operators: &Operators) -> String {
    let definition = &operators[operator];
    let as_text = || format!(r"\textrm{{{}}}", escape_latex(&definition.symbol));
    let symbol = definition.latex.clone().unwrap_or_else(as_text);
    if definition.rule != Rule::Maximum {
        return symbol;
    }
    let mut members = operators.members.iter().map(|&member| latex_symbol(member, operators));
    format!("{symbol}({})", members.join(","))
}

/// Defines a user's operator, and the terms in its rules. A built-in one needs no definition.
fn latex_definition(operator: OperatorId, operators: &Operators) -> Option<String> {
    if !operator.is_own() {
        return None;
    }
    let slopes = operators[operator].slopes()?;
    let rules = Side::BOTH.map(|side| slopes.rule(side));
    let meaning = |term: &Term| match term {
        Term::H(_) => Some(r"$h(A) = g(A) - \sum_{j \in A} g(\{j\})$"),
        Term::K => Some(r"$k$ is the largest $(h(B) - h(A))/|B \setminus A|$, or $0$"),
        Term::Kg => Some(r"$k_g$ is the largest $(g(B) - g(A))/|B \setminus A|$, or $0$"),
        Term::GroundSetSize => Some("$n = |V|$"),
        Term::G(_) | Term::SubsetSize => None,
    };
    let mut terms = rules.iter().flat_map(|rule| rule.variables()).collect_vec();
    if slopes.uses(Term::K) {
        terms.push(&Term::H(Set::A));
    }
    let meanings = terms.into_iter().filter_map(meaning).unique().join(";\n");
    let [inside, outside] = rules.map(latex_rule);
    let definition = format!(
        "Let ${}$ be the maximum of one plane for each subset $A$, through $g(A)$ at its corner,\nwith slope ${inside}$ for $i \\in A$ and ${outside}$ for $i \\notin A$.",
        latex_symbol(operator, operators)
    );
    Some(if meanings.is_empty() { definition } else { format!("{definition}\nHere {meanings}.") })
}

fn share(share: &Share) -> String {
    match share {
        Share::Exact(exact) if *exact == Rational::ONE => "all".into(),
        Share::Exact(exact) if exact.is_short() => format!("${}$", number(exact)),
        long => format!("about ${:.6}$", long.to_f64()),
    }
}

/// A paragraph that states the function and the verdict, with witnesses that a reader can check.
pub fn latex_verdict(
    extensions: &Extensions,
    names: &Names,
    pair: [OperatorId; 2],
    verdict: &Verdict,
) -> String {
    let (g, size) = (extensions.g(), extensions.g().size());
    let [first, second] = pair.map(|operator| latex_symbol(operator, extensions.operators()));
    let values: Vec<_> = Subset::in_size_order(size)
        .into_iter()
        .map(|a| format!("$g({}) = {}$", set(a, names), number(&g[a])))
        .collect();
    let mut lines =
        vec![format!("Let $V = {}$, with\n{}.", set(g.ground_set(), names), values.join(",\n"))];
    let operators = extensions.operators();
    let members = if pair.contains(&built_in::MAX) { &operators.members[..] } else { &[] };
    let used = pair.iter().chain(members).unique();
    lines.extend(used.filter_map(|&operator| latex_definition(operator, operators)));
    if pair.iter().any(|&operator| operators.follows_gamma(operator)) {
        lines.push(format!(r"Take $1/\gamma = {}$.", number(&extensions.inverse_gamma())));
    }
    for (operator, miss) in
        pair.into_iter().filter_map(|operator| Some((operator, extensions.miss(operator)?)))
    {
        let (name, corner) = (latex_symbol(operator, operators), set(miss.corner, names));
        lines.push(format!(
            "Here ${name}$ is not an extension of $g$, and so bounds nothing: at ${corner}$ it is ${}$.",
            number(&miss.value)
        ));
    }
    lines.push(match verdict.relation() {
        Relation::Equal => format!("Then ${first} = {second}$ on $[0,1]^{size}$."),
        Relation::Above => format!(r"Then ${first} \ge {second}$ on $[0,1]^{size}$."),
        Relation::Below => format!(r"Then ${second} \ge {first}$ on $[0,1]^{size}$."),
        Relation::Crossing => format!(
            "Then neither ${first} \\ge {second}$ nor ${second} \\ge {first}$ on $[0,1]^{size}$."
        ),
    });
    let evidence = |lead: &Lead, operators: [OperatorId; 2]| {
        let witness = lead.witness.as_ref()?;
        let [high, low] = operators.map(|operator| latex_symbol(operator, extensions.operators()));
        let [above, below] = operators.map(|operator| number(&extensions[operator].at(witness)));
        let point = witness.iter().map(number).collect::<Vec<_>>().join(", ");
        Some(format!(
            "We have ${high} > {low}$ on {} of the cube's volume. The largest gap is ${}$:\nat $x = ({point})$, ${high}(x) = {above}$ and ${low}(x) = {below}$.",
            share(&lead.volume),
            number(&lead.gap),
        ))
    };
    lines.extend(evidence(&verdict.above, pair));
    lines.extend(evidence(&verdict.below, [pair[1], pair[0]]));
    with_note_on_code_points(lines.join("\n") + "\n")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_name_that_pdflatex_cannot_set_gets_a_note() {
        let g = crate::testing::function("0 1");
        let has_note = |name| latex_table(&g, &Names::new(&[name]).unwrap()).contains("% pdfLaTeX");
        assert_eq!(["Жук", "é"].map(has_note), [true, false]);
    }

    #[test]
    fn a_users_operator_is_defined_with_its_terms() {
        let mut operators = Operators::default();
        let id = operators.free_slot().unwrap();
        operators.define(id, "U", "g(i)+k^2;g(i)".parse().unwrap()).unwrap();
        let latex = latex_definition(id, &operators).unwrap();
        for part in ["slope $g(i) + k^{2}$ for", "$k$ is the largest", "$h(A) = g(A)"] {
            assert!(latex.contains(part), "{latex}");
        }
        assert_eq!(latex_definition(built_in::M, &operators), None);
    }
}
