//! A proof as sentences, and as a theorem for a paper.

mod prose;
mod slopes;

use itertools::Itertools;

use super::export::{Kind, Theorem};
use crate::analysis::proof::{Claim, Lemma, Proof, Reason, Split, Statement, Tested};
use crate::extension::{OperatorId, Operators, best_inverse_gamma, steepest_rise};
use crate::formula::Side;
use crate::number::Notation;
use crate::set_function::{Names, SetFunction, Subset};
use crate::text::{Phrase, meanings, phrase};

/// A sentence on what the letters in some phrases stand for.
pub fn letters(phrases: impl Iterator<Item = Phrase>) -> Option<Phrase> {
    let meanings = meanings(&phrases.collect());
    (!meanings.is_empty()).then(|| phrase!("Here {}.", Phrase::join(meanings, "; ")))
}

impl Statement {
    /// Such as `J₂ ≥ S`.
    pub(crate) fn phrase(self, operators: &Operators) -> Phrase {
        let symbol = |id: OperatorId| Phrase::operator(id, operators);
        match self {
            Self::Extension(id) => phrase!("${}$ is an extension", symbol(id)),
            Self::Dominance([upper, lower]) => phrase!("${} ≥ {}$", symbol(upper), symbol(lower)),
        }
    }
}

impl Proof {
    /// The paragraphs of each step. Where there are several steps, each starts with what it shows.
    pub(crate) fn paragraphs(&self) -> Vec<Vec<Phrase>> {
        let operators = &self.claim.operators;
        let of_step = |step: &Lemma| {
            let mut paragraphs = prose::reason(step, operators);
            if self.steps.len() > 1 {
                paragraphs[0] = phrase!("{}. {}", step.statement.phrase(operators), &paragraphs[0]);
            }
            paragraphs
        };
        self.steps.iter().map(of_step).collect()
    }

    /// What the letters in those paragraphs, and in the rules, stand for.
    pub(crate) fn notation(&self) -> Option<Phrase> {
        let slopes = self.claim.statement.rules(&self.claim.operators);
        let rules = slopes.flat_map(|(_, slopes)| Side::BOTH.map(|side| slopes.rule(side).into()));
        letters(rules.chain(self.paragraphs().concat()))
    }

    /// The theorem and its proof for a paper. One that tests generators lists them in tables.
    pub fn to_latex(&self) -> String {
        self.theorem().latex(&self.claim.operators)
    }

    pub(crate) fn theorem(&self) -> Theorem {
        let Claim { statement, class, elements, operators } = &self.claim;
        let sizes = match elements.limit() {
            Some(limit) if !self.is_general => phrase!("a set $V$ with $|V| ≤ {}$", limit),
            _ => phrase!("any finite set $V$"),
        };
        let name = |id: OperatorId| if id.is_own() { operators.symbol(id) } else { id.key() };
        let label = match *statement {
            Statement::Extension(id) => format!("{} extends {}", name(id), class.key()),
            Statement::Dominance(pair) => {
                format!("{} {}", pair.map(name).join(" above "), class.key())
            }
        };
        let statement = phrase!(
            "For every {} function $g$ on the subsets of {}, {}.",
            class.to_string(),
            sizes,
            statement.phrase(operators)
        );
        let proof = self.paragraphs().into_iter().flatten().chain(self.tables()).collect();
        Theorem { kind: Kind::Theorem, label, statement, proof }
    }

    /// One for each set of generators, however many steps use it.
    fn tables(&self) -> Vec<Phrase> {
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

fn generators(Tested { size, generators, .. }: &Tested, split: Split) -> Phrase {
    let (subsets, names) = (Subset::in_size_order(*size).split_off(1), Names::default());
    let letters = |subset: &Subset| subset.elements().map(|i| Phrase::element(i, &names)).collect();
    let constants = [split.k.then(|| phrase!("$k$")), split.kg.then(|| phrase!("$kg$"))];
    let head = subsets.iter().map(letters).chain(constants.into_iter().flatten()).collect();
    let row = |g: &SetFunction| {
        let values = subsets.iter().map(|&subset| g[subset].clone());
        let constants =
            [split.k.then(|| best_inverse_gamma(g)), split.kg.then(|| steepest_rise(g))];
        let values = values.chain(constants.into_iter().flatten());
        values.map(|value| Notation::Fractions.full_number(&value).into()).collect()
    };
    phrase!(
        "The generators{} for $|V| = {}$, one in each row ({} in all):\n{}",
        if split.is_needed() { " of the parts" } else { "" },
        *size,
        generators.len(),
        Phrase::Table([head].into_iter().chain(generators.iter().map(row)).collect())
    )
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::analysis::proof::Answer;
    use crate::extension::built_in::M;

    fn above_margin(rules: &str) -> Proof {
        let mut operators = Operators::default();
        let id = operators.free_slot().unwrap();
        operators.define(id, r"50% \bye $", rules.parse().unwrap()).unwrap();
        let claim = Claim::new(Statement::Dominance([id, M]), &operators);
        match claim.up_to(4).unwrap().answer().unwrap() {
            Answer::Proved(proof) => proof,
            other => panic!("{other}"),
        }
    }

    #[test]
    fn a_theorem_is_short_and_keeps_a_name_as_text() {
        let proof = above_margin("g(V)-g(V-i);g(i)");
        let latex = proof.to_latex().replace('\n', " ");
        assert!(latex.is_ascii() && latex.contains(r"50\% \textbackslash{}bye \$"));
        assert!(
            latex.contains(r"\begin{theorem}\label{thm:50-bye-above-M-supermodular}"),
            "{latex}"
        );
        let line = r"g(i) + k - (g(V) - g(V-i)) = k - h(V) + h(V-i) \ge 0,";
        assert!(latex.contains(line) && latex.len() < 2000, "{latex}");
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
