//! A proof as lines of text, and as a theorem in LaTeX that needs no package.

mod prose;

use itertools::Itertools;

use crate::analysis::proof::{Claim, Proof, Reason, Split, Tested};
use crate::extension::{best_inverse_gamma, steepest_rise};
use crate::formula::Side;
use crate::set_function::{Names, SetFunction, Subset};
pub use prose::listed;
use prose::{Markup, Prose};

/// A table cannot break across pages, so a long one is several.
const ROWS_IN_A_TABLE: usize = 24;

const PLANES: &str = r"Write $g(i)$ for $g(\{i\})$, and $n$ for $|V|$. An operator with slopes $s_{A,i}$ is the maximum over $A \subseteq V$ of the planes
$g(A) + \sum_{i \notin A} s_{A,i}\,x_i - \sum_{i \in A} s_{A,i}\,(1 - x_i)$ on $[0,1]^V$.";

impl Proof {
    /// The lines of each step.
    pub(crate) fn lines(&self) -> Vec<Vec<String>> {
        let prose = Prose { markup: Markup::Text, proof: self };
        let finished = |step| prose.step(step).iter().map(|line| prose.finish(line)).collect();
        self.steps.iter().map(finished).collect()
    }

    /// What the letters in those lines stand for.
    pub(crate) fn notation(&self) -> Option<String> {
        let prose = Prose { markup: Markup::Text, proof: self };
        Some(prose.finish(&prose.notation()?))
    }

    /// The theorem and its proof for a paper. One that tests generators lists them in tables.
    pub fn to_latex(&self) -> String {
        let prose = Prose { markup: Markup::Latex, proof: self };
        let Claim { statement, class, elements, .. } = &self.claim;
        let sizes = match elements.limit() {
            Some(limit) if !self.is_general => format!("a set $V$ with $|V| ≤ {limit}$"),
            _ => "any finite set $V$".into(),
        };
        let theorem = format!(
            r"\paragraph{{Theorem.}} For every {class} function $g$ on the subsets of {sizes}, with $g(∅) = 0$, {}.",
            prose.statement(*statement)
        );
        let steps = self.steps.iter().map(|step| prose.step(step).join("\n")).join("\n\n");
        let proof = format!(r"\paragraph{{Proof.}} {steps} \hfill\rule{{1ex}}{{1ex}}");
        let paragraphs = [definitions(&prose), theorem, proof].into_iter().chain(self.tables());
        paragraphs.map(|paragraph| prose.finish(&paragraph) + "\n").join("\n")
    }

    /// One for each set of generators, however many steps use it.
    fn tables(&self) -> Vec<String> {
        let checks = self.steps.iter().filter_map(|step| match &step.reason {
            Reason::Checked(check, tested) => Some((check.split(&self.claim.operators), tested)),
            _ => None,
        });
        let of_check = |(split, tested): (Split, &Vec<Tested>)| {
            tested.iter().map(|tested| generators(tested, split)).collect_vec()
        };
        checks.unique_by(|(split, _)| *split).flat_map(of_check).collect()
    }
}

fn definitions(prose: &Prose) -> String {
    let Proof { claim, steps, .. } = prose.proof;
    let planes = prose.planes();
    let slopes = planes.iter().filter_map(|&id| {
        let slopes = claim.operators[id].slopes()?;
        let [inside, outside] = Side::BOTH.map(|side| prose.rule(slopes.rule(side)));
        let symbol = prose.symbol(id);
        Some(format!(
            "${symbol}$ has the slopes ${inside}$ for $i ∈ A$, and ${outside}$ for $i ∉ A$."
        ))
    });
    let mut sentences = slopes.collect_vec();
    if !planes.is_empty() {
        sentences.insert(0, PLANES.into());
    }
    sentences.extend(prose.notation());
    let named = steps.iter().flat_map(|step| step.statement.operators()).unique();
    sentences.extend(named.filter_map(|&id| prose.meaning(id)));
    sentences.join("\n")
}

fn generators(Tested { size, generators, .. }: &Tested, split: Split) -> String {
    let (subsets, names) = (Subset::in_size_order(*size).split_off(1), Names::default());
    let letters = |subset: &Subset| subset.elements().map(|element| names.get(element)).join("");
    let constants = [split.k.then(|| "k".to_string()), split.kg.then(|| "k_g".to_string())];
    let header = subsets.iter().map(letters).chain(constants.into_iter().flatten()).collect_vec();
    let row = |g: &SetFunction| {
        let values = subsets.iter().map(|&subset| g[subset].clone());
        let constants =
            [split.k.then(|| best_inverse_gamma(g)), split.kg.then(|| steepest_rise(g))];
        format!("{} \\\\\n", values.chain(constants.into_iter().flatten()).join(" & "))
    };
    let table = |rows: &[SetFunction]| {
        format!(
            "\\[\\arraycolsep=3pt \\begin{{array}}{{{}}}\n{} \\\\ \\hline\n{}\\end{{array}}\\]",
            "r".repeat(header.len()),
            header.join(" & "),
            rows.iter().map(row).join("")
        )
    };
    format!(
        "\\noindent The generators{} for $|V| = {size}$, one in each row ({} in all):\n{}",
        if split.is_needed() { " of the parts" } else { "" },
        generators.len(),
        generators.chunks(ROWS_IN_A_TABLE).map(table).join("\n")
    )
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::analysis::proof::{Answer, Statement};
    use crate::extension::Operators;
    use crate::extension::built_in::M;

    fn above_margin(rules: &str) -> Proof {
        let mut operators = Operators::default();
        let id = operators.free_slot().unwrap();
        operators.define(id, r"50% \bye $", rules.parse().unwrap()).unwrap();
        match Claim::new(Statement::Dominance([id, M]), &operators).answer().unwrap() {
            Answer::Proved(proof) => proof,
            other => panic!("{other}"),
        }
    }

    #[test]
    fn a_theorem_is_short_and_keeps_a_name_as_text() {
        let proof = above_margin("g(V)-g(V-i);g(i)");
        let latex = proof.to_latex().replace('\n', " ");
        assert!(latex.is_ascii() && latex.contains(r"50\% \textbackslash{}bye \$"));
        let line =
            r"$g(i) + k - (g(V) - g(V-i)) = k - h(V) + h(V-i) \ge 0$, by the definition of $k$.";
        assert!(latex.contains(line) && latex.len() < 1200, "{latex}");
        assert!(proof.to_string().starts_with(r"50% \bye $ ≥ Mγ"));
    }

    #[test]
    fn a_proof_at_the_generators_lists_them_all() {
        let latex = above_margin("g(i)+h(A)/3;g(i)").to_latex();
        assert!(latex.contains(r"$g(i) + h(A)/3 \le g(i) + k$ for $i \in A$"), "{latex}");
        let four = latex.split_once("for $|V| = 4$").unwrap().1;
        assert_eq!(four.lines().filter(|line| line.ends_with(r"\\")).count(), 92);
    }
}
