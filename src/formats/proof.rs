//! A proof as LaTeX that needs no package: the theorem, the steps, and the generators tested.

use itertools::Itertools;

use super::export::latex_symbol;
use crate::analysis::proof::{Check, Claim, Proof, Reason, Statement, Step, Tested};
use crate::extension::{Operators, best_inverse_gamma};
use crate::formula::{Side, latex_rule};
use crate::set_function::{Names, SetFunction, Subset};

/// A table cannot break across pages, so a long one is several.
const ROWS_IN_A_TABLE: usize = 24;

const PLANES: &str = r"Write $g(i)$ for $g(\{i\})$, $h(A) = g(A) - \sum_{i \in A} g(i)$, and $n = |V|$.
An operator with slopes $s_{A,i}$ is the maximum over $A \subseteq V$ of the planes
$P_A(x) = g(A) + \sum_{i \notin A} s_{A,i}\,x_i - \sum_{i \in A} s_{A,i}\,(1 - x_i)$.";

const SPLIT: &str = r"Here $k$ is the best $1/\gamma$, which is $\max_i\,(h(V) - h(V-i))$ for supermodular $g$.
On each part of the class where one $i$ attains it, these inequalities are linear in $g$.
So they hold on the class, because they hold at the generators of every part";

const UNSPLIT: &str = "These inequalities are linear in $g$.
So they hold on the class, because they hold at its generators";

impl Proof {
    /// The theorem and its proof for a paper, with a table of the generators that were tested.
    pub fn to_latex(&self) -> String {
        let Claim { statement: said, class, elements, operators } = &self.claim;
        let theorem = format!(
            r"\paragraph{{Theorem.}} For every {class} function $g$ with $g(\emptyset) = 0$ and $|V| \le {elements}$, {}.",
            statement(*said, operators)
        );
        let steps =
            self.steps.iter().map(|one| format!("\\item {}\n", step(one, operators))).join("");
        let proof =
            format!("\\paragraph{{Proof.}}\n\\begin{{enumerate}}\n{steps}\\end{{enumerate}}");
        let paragraphs =
            self.definitions().into_iter().chain([theorem, proof]).chain(self.tables());
        paragraphs.map(|paragraph| paragraph + "\n").join("\n")
    }

    fn definitions(&self) -> Option<String> {
        let Claim { statement, operators, .. } = &self.claim;
        let sentences = statement.rules(operators).map(|(id, slopes)| {
            let [inside, outside] = Side::BOTH.map(|side| latex_rule(slopes.rule(side)));
            format!(
                r"${}$ has the slopes ${inside}$ for $i \in A$, and ${outside}$ for $i \notin A$.",
                latex_symbol(id, operators)
            )
        });
        let sentences = sentences.collect_vec();
        (!sentences.is_empty()).then(|| format!("{PLANES}\n{}", sentences.join("\n")))
    }

    /// One for each set of generators, however many steps use it.
    fn tables(&self) -> Vec<String> {
        let checks = self.steps.iter().filter_map(|step| match &step.reason {
            Reason::Checked(check, tested) => Some((check.uses_k(&self.claim.operators), tested)),
            _ => None,
        });
        let of_check = |(is_split, tested): (bool, &Vec<Tested>)| {
            tested.iter().map(|tested| generators(tested, is_split)).collect_vec()
        };
        checks.unique_by(|(is_split, _)| *is_split).flat_map(of_check).collect()
    }
}

fn statement(statement: Statement, operators: &Operators) -> String {
    let symbol = |id| latex_symbol(id, operators);
    match statement {
        Statement::Extension(id) => format!("${}$ is an extension of $g$", symbol(id)),
        Statement::Dominance([upper, lower]) => {
            format!(r"${} \ge {}$", symbol(upper), symbol(lower))
        }
    }
}

fn step(step: &Step, operators: &Operators) -> String {
    let why = match &step.reason {
        Reason::Checked(check, _) => {
            let linear = if check.uses_k(operators) { SPLIT } else { UNSPLIT };
            format!("{}\n{linear}, which are listed below and were tested in exact arithmetic", inequalities(*check, operators))
        }
        Reason::Interpolates => "Its value at $x$ is a mean of $g$ over corners that average to $x$, and a corner is the average of itself alone".into(),
        Reason::SameRule => "They are the same operator".into(),
        Reason::Mixtures => r"Among the means of $g$ over corners that average to $x$, $C(x)$ is the least, $\mathit{CC}(x)$ is the greatest, and $L(x)$ is one".into(),
        Reason::OneElement => "With $|V| = 1$, both are the line through the two corners".into(),
        Reason::Concave => r"By Lov\'asz's theorem $L$ is concave, and $\mathit{CC}$ is the lowest concave extension".into(),
        Reason::HighestConvex => "A maximum of planes is convex, and $C$ is the highest convex extension".into(),
        Reason::Member(member) => format!("The maximum is at or above ${}$", latex_symbol(*member, operators)),
        Reason::EveryMember => "This holds for each member of the maximum".into(),
        Reason::ThroughClosure => "$C$ lies between them".into(),
    };
    format!("{}. {why}.", statement(step.statement, operators))
}

fn inequalities(check: Check, operators: &Operators) -> String {
    match check {
        Check::UnderCorners(_) => r"It is enough that $P_A(1_B) \le g(B)$ for all $A, B \subseteq V$.".into(),
        Check::OverNeighbours(_) => r"It is enough that $P_V(1_{V-i}) \ge g(V-i)$, and for $n = 2$ also $P_\emptyset(1_i) \ge g(i)$, for all $i$: the simplices on those corners cover the cube.".into(),
        Check::Slopes(_) => {
            let sides = |side, sign| check.rules(operators).map(|slopes| latex_rule(slopes.rule(side))).join(sign);
            format!(
                "Plane by plane, it is enough that for all $A$,\n${}$ for $i \\in A$, and ${}$ for $i \\notin A$.",
                sides(Side::Inside, r" \le "),
                sides(Side::Outside, r" \ge ")
            )
        }
    }
}

fn generators(Tested { size, generators, .. }: &Tested, is_split: bool) -> String {
    let (subsets, names) = (Subset::in_size_order(*size).split_off(1), Names::default());
    let letters = |subset: &Subset| subset.elements().map(|element| names.get(element)).join("");
    let header = subsets.iter().map(letters).chain(is_split.then(|| "k".into())).collect_vec();
    let row = |g: &SetFunction| {
        let values = subsets.iter().map(|&subset| g[subset].clone());
        format!("{} \\\\\n", values.chain(is_split.then(|| best_inverse_gamma(g))).join(" & "))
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
        "\\noindent The generators{} for $n = {size}$, one in each row ({} in all):\n{}",
        if is_split { " of the parts" } else { "" },
        generators.len(),
        generators.chunks(ROWS_IN_A_TABLE).map(table).join("\n")
    )
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::analysis::proof::Outcome;
    use crate::extension::built_in::M;

    #[test]
    fn the_latex_lists_every_generator_and_keeps_a_name_as_text() {
        let mut operators = Operators::default();
        let id = operators.free_slot().unwrap();
        operators.define(id, r"50% \bye", "g(V)-g(V-i);g(i)".parse().unwrap()).unwrap();
        let claim = Claim::new(Statement::Dominance([id, M]), &operators);
        let Outcome::Proved(proof) = claim.decide().unwrap() else { panic!("it is a theorem") };
        let latex = proof.to_latex();
        assert!(latex.is_ascii() && latex.contains(r"50\% \textbackslash{}bye"));
        assert!(latex.contains(r"$g(V) - g(V-i) \le g(i) + k$ for $i \in A$"), "{latex}");
        let four = latex.split_once("for $n = 4$").unwrap().1;
        assert_eq!(four.lines().filter(|line| line.ends_with(r"\\")).count(), 92);
    }
}
