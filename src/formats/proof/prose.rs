//! A proof's sentences, written once for the page and for LaTeX. In them `$…$` marks mathematics.

use itertools::Itertools;

use crate::analysis::proof::{
    Blocks, Check, Claim, Fact, Function, Proof, Quantity, Reason, SlopeProof, Statement, Step,
    Tested, name,
};
use crate::extension::{OperatorId, Rule};
use crate::formats::export::latex_symbol;
use crate::formula::{Expression, Operation, Side, Term, latex_rule};
use crate::number::Rational;

/// Stands in for a dollar sign of a user's name, which has no control character.
const DOLLAR: &str = "\u{1}";

#[rustfmt::skip]
const COMMANDS: [(char, &str); 13] = [
    ('−', "-"), ('≥', r"\ge"), ('≤', r"\le"), ('∈', r"\in"), ('∉', r"\notin"), ('⊆', r"\subseteq"),
    ('∪', r"\cup"), ('∩', r"\cap"), ('∖', r"\setminus "), ('∅', r"\emptyset"),
    ('γ', r"\gamma"), ('’', "'"), ('á', r"\'a"),
];

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Markup {
    Text,
    Latex,
}

pub struct Prose<'a> {
    pub markup: Markup,
    pub proof: &'a Proof,
}

/// `1, 2 and 3`.
pub fn listed(items: impl IntoIterator<Item = impl ToString>) -> String {
    match &items.into_iter().map(|item| item.to_string()).collect_vec()[..] {
        [earlier @ .., last] if !earlier.is_empty() => format!("{} and {last}", earlier.join(", ")),
        one_at_most => one_at_most.concat(),
    }
}

/// Terms with their signs, each of which is true for a minus.
fn signed_sum(terms: impl IntoIterator<Item = (bool, String)>) -> String {
    let signed = |(is_negative, term)| format!(" {} {term}", if is_negative { '−' } else { '+' });
    let sum: String = terms.into_iter().map(signed).collect();
    match (sum.strip_prefix(" + "), sum.strip_prefix(" − ")) {
        (Some(rest), _) => rest.into(),
        (_, Some(rest)) => format!("−{rest}"),
        _ => "0".into(),
    }
}

impl Prose<'_> {
    fn claim(&self) -> &Claim {
        &self.proof.claim
    }

    /// Turns the marks into the markup.
    pub fn finish(&self, marked: &str) -> String {
        match self.markup {
            Markup::Text => marked.replace('$', "").replace(DOLLAR, "$"),
            Markup::Latex => COMMANDS
                .iter()
                .fold(marked.into(), |text: String, (sign, command)| text.replace(*sign, command)),
        }
    }

    pub fn symbol(&self, id: OperatorId) -> String {
        match self.markup {
            Markup::Text => self.claim().operators.symbol(id).replace('$', DOLLAR),
            Markup::Latex => latex_symbol(id, &self.claim().operators),
        }
    }

    pub fn rule(&self, rule: &Expression<Term>) -> String {
        match self.markup {
            Markup::Text => rule.folded().to_string(),
            Markup::Latex => latex_rule(&rule.folded()),
        }
    }

    fn term(&self, term: Term) -> String {
        self.rule(&Expression::Variable(term))
    }

    fn times(&self, multiple: &Rational, factor: &str) -> String {
        match self.markup {
            _ if *multiple == Rational::ONE => factor.into(),
            Markup::Text if multiple.is_integer() => format!("{multiple}·{factor}"),
            Markup::Text => format!("({multiple})·{factor}"),
            Markup::Latex if multiple.is_integer() => format!(r"{multiple}\,{factor}"),
            Markup::Latex => {
                format!(
                    r"\frac{{{}}}{{{}}}\,{factor}",
                    multiple.numerator(),
                    multiple.denominator()
                )
            }
        }
    }

    pub fn statement(&self, statement: Statement) -> String {
        match statement {
            Statement::Extension(id) => format!("${}$ is an extension", self.symbol(id)),
            Statement::Dominance([upper, lower]) => {
                format!("${} ≥ {}$", self.symbol(upper), self.symbol(lower))
            }
        }
    }

    /// The operators of the plane family that the steps speak of.
    pub fn planes(&self) -> Vec<OperatorId> {
        let rules =
            self.proof.steps.iter().flat_map(|step| step.statement.rules(&self.claim().operators));
        rules.map(|(id, _)| id).unique().collect()
    }

    /// What h, m, k and kg stand for, as far as the proof uses them.
    pub fn notation(&self) -> Option<String> {
        let slopes = self.planes().into_iter().filter_map(|id| self.claim().operators[id].slopes());
        let rules = slopes.flat_map(|slopes| Side::BOTH.map(|side| slopes.rule(side).to_string()));
        let steps =
            self.proof.steps.iter().flat_map(|step| self.reason(&step.reason, step.statement));
        let text = rules.chain(steps).join(" ");
        let uses = |term| {
            self.proof.steps.iter().any(|step| {
                step.statement.rules(&self.claim().operators).any(|(_, slopes)| slopes.uses(term))
            })
        };
        let mut parts = Vec::new();
        if text.contains("h(") || uses(Term::K) {
            parts.push("$h(A)$ is $g(A)$ less the sum of $g(i)$ over $A$".to_string());
        }
        if text.contains("m(") {
            parts.push("$m(A)$ is the sum of $g(i)$ over $A$".into());
        }
        if uses(Term::K) && self.claim().class.is_supermodular() {
            parts.push("$k$ is the best $1/γ$, which is the largest $h(V) − h(V−i)$".into());
        } else if uses(Term::K) {
            parts.push("$k$ is the best $1/γ$".into());
        }
        if uses(Term::Kg) {
            let kg = self.term(Term::Kg);
            parts
                .push(format!("${kg}$ is the largest $(g(B) − g(A))/|B∖A|$, or 0 if that is more"));
        }
        (!parts.is_empty()).then(|| format!("Here {}.", parts.join("; ")))
    }

    /// The lines of a step. Where the proof has several, each starts with what it shows.
    pub fn step(&self, step: &Step) -> Vec<String> {
        let mut lines = self.reason(&step.reason, step.statement);
        if self.proof.steps.len() > 1 {
            lines[0] = format!("{}. {}", self.statement(step.statement), lines[0]);
        }
        lines
    }

    fn reason(&self, reason: &Reason, statement: Statement) -> Vec<String> {
        let operators = &self.claim().operators;
        let sentence = match reason {
            Reason::Slopes(slopes) => return self.slopes(slopes, statement),
            Reason::Checked(check, tested) => {
                return vec![self.check(*check), self.generators(*check, tested)];
            }
            Reason::SizeBySize(check) => &format!(
                "{} That was tested in exact arithmetic for each $|A|$ and $|V|$ in turn.",
                self.check(*check)
            ),
            Reason::WalkUp => {
                "The plane of $A$ is at or below $g$ at any corner $B$: on the way up to $A ∪ B$ each element gains at least $g(A+i) − g(A)$, and on the way down to $B$ each loses at most $g(V) − g(V−i)$, by supermodularity."
            }
            Reason::WalkDown => {
                "The plane of $A$ is at or below $g$ at any corner $B$: on the way down to $A ∩ B$ each element loses at most $g(A) − g(A−i)$, and on the way up to $B$ each gains at least $g(i)$, by supermodularity."
            }
            Reason::FallsToZero => {
                "At a corner $B$ that holds $A$, the plane of $A$ is $g(A) ≤ g(B)$. At any other it is at most $0 ≤ g(B)$."
            }
            Reason::FallsSteeply => &format!(
                "At a corner $B$ that holds $A$, the plane of $A$ is $g(A) ≤ g(B)$. At any other it is at most $g(B)$, by the definition of ${}$.",
                self.term(Term::Kg)
            ),
            Reason::Interpolates => {
                "Its value at $x$ is a mean of $g$ over corners that average to $x$, and only a corner itself averages to that corner."
            }
            Reason::SameRule => "The two have the same rules.",
            Reason::Mixtures => {
                "Of all the means of $g$ over corners that average to $x$, the convex closure is the least, the concave closure the greatest, and $L$ one."
            }
            Reason::OneElement => "On one element both are the line through the two corners.",
            Reason::Concave => {
                "For supermodular $g$, $L$ is concave by Lovász’s theorem, and the concave closure is the lowest concave extension."
            }
            Reason::HighestConvex => {
                "$C$ is the highest convex extension, and a maximum of planes is convex."
            }
            Reason::Member(member) => {
                &format!("The maximum is at or above its member ${}$.", self.symbol(*member))
            }
            Reason::EveryMember => {
                let members =
                    operators.members.iter().map(|&member| format!("${}$", self.symbol(member)));
                &format!("This holds for each member of the maximum: {}.", listed(members))
            }
            Reason::ThroughClosure => "$C$ lies between them.",
        };
        vec![sentence.into()]
    }

    /// What the operators that are not of the plane family are.
    pub fn meaning(&self, id: OperatorId) -> Option<String> {
        let definition = &self.claim().operators[id];
        let is_named = !matches!(definition.rule, Rule::Planes { .. } | Rule::Maximum);
        is_named.then(|| format!("${}$ is the {}.", self.symbol(id), definition.title))
    }

    fn slopes(&self, slopes: &SlopeProof, statement: Statement) -> Vec<String> {
        let above = slopes
            .above
            .iter()
            .map(|(id, weight)| self.times(weight, &self.symbol(*id)))
            .join(" + ");
        let aim = match statement {
            Statement::Extension(_) => format!("Its planes are at or below those of ${above}$."),
            Statement::Dominance(_) => "Compare the two planes of each subset $A$.".into(),
        };
        let why = "They meet at the corner of $A$, where a coordinate in $A$ can only fall and any other only rise, so their slopes decide.";
        let sides = Side::BOTH
            .into_iter()
            .zip(&slopes.sums)
            .map(|(side, sum)| self.side(slopes, side, sum));
        [format!("{aim} {why}")].into_iter().chain(sides).collect()
    }

    /// The difference of the slopes, the facts that it is the sum of, and their names, a line for each.
    fn side(&self, slopes: &SlopeProof, side: Side, sum: &[(Fact, Rational)]) -> String {
        let case = match side {
            Side::Inside => "For $i ∈ A$",
            Side::Outside => "For $i ∉ A$",
        };
        if sum.is_empty() {
            return format!("{case}, the slopes are equal.");
        }
        let bracketed = |(fact, multiple): &(Fact, Rational)| {
            let terms = fact.terms(Blocks::ANY);
            let text = signed_sum(
                terms.iter().map(|&(sign, quantity)| (sign < 0, self.quantity(quantity, side))),
            );
            let stands_alone = terms.len() == 1 || sum.len() == 1 && *multiple == Rational::ONE;
            self.times(multiple, &if stands_alone { text } else { format!("[{text}]") })
        };
        let (difference, facts) =
            (self.difference(slopes, side), sum.iter().map(bracketed).join("\n+ "));
        let equation = if difference == facts { facts } else { format!("{difference}\n= {facts}") };
        let names = sum.iter().map(|(fact, _)| self.fact(*fact, side)).unique().join(", and ");
        format!("{case}, ${equation} ≥ 0$,\n{names}.")
    }

    /// The slope that must be the larger, less the other.
    fn difference(&self, SlopeProof { above, below, .. }: &SlopeProof, side: Side) -> String {
        let above = above.iter().map(|(id, weight)| (side == Side::Inside, *id, weight.clone()));
        let parts = above.chain([(side == Side::Outside, *below, Rational::ONE)]);
        let term = |(is_negative, id, weight): (bool, OperatorId, Rational)| {
            let rule = self.claim().operators[id].slopes()?.rule(side);
            let is_sum = match rule {
                Expression::Number(number) if number.is_zero() => return None,
                Expression::Binary { operation, .. } => {
                    matches!(operation, Operation::Add | Operation::Subtract)
                }
                _ => false,
            };
            let text = self.rule(rule);
            let needs_brackets = (is_sum || text.starts_with(['−', '-']))
                && (is_negative || weight != Rational::ONE);
            Some((
                is_negative,
                self.times(&weight, &if needs_brackets { format!("({text})") } else { text }),
            ))
        };
        signed_sum(parts.filter_map(term).sorted_by_key(|(is_negative, _)| *is_negative))
    }

    fn quantity(&self, quantity: Quantity, side: Side) -> String {
        match quantity {
            Quantity::G(union) => self.term(Term::G(name(union, side))),
            Quantity::H(union) => self.term(Term::H(name(union, side))),
            Quantity::M(union) => format!("m({})", name(union, side)),
            Quantity::K => self.term(Term::K),
            Quantity::Kg => self.term(Term::Kg),
        }
    }

    fn fact(&self, fact: Fact, side: Side) -> String {
        match fact {
            Fact::Supermodular([x, y]) => {
                format!("by supermodularity on ${}$ and ${}$", name(x, side), name(y, side))
            }
            Fact::Increasing(Function::H, [x, _]) if x.is_empty() => {
                "as supermodularity makes $h ≥ 0$".into()
            }
            Fact::Increasing(Function::H, _) => "as supermodularity makes $h$ increasing".into(),
            Fact::Increasing(Function::G, [x, _]) if x.is_empty() => {
                "as $g$ is non-negative".into()
            }
            Fact::Increasing(Function::G, _) => "as $g$ is increasing".into(),
            Fact::ModularPart(_) => "as $g$ is non-negative".into(),
            Fact::WholeRise(Function::H) => {
                "as $h ≥ 0$ keeps each of its rises within $h(V)$".into()
            }
            Fact::WholeRise(Function::G) => "as each rise of $g$ is within $g(V)$".into(),
            Fact::Steepest(function) | Fact::NoSteeper(function, _) => {
                format!("by the definition of ${}$", self.quantity(function.steepest(), side))
            }
        }
    }

    /// The inequalities that are enough.
    fn check(&self, check: Check) -> String {
        match check {
            Check::UnderCorners(_) => "It is enough that no plane passes above $g$ at a corner.".into(),
            Check::OverNeighbours(_) => {
                "It is enough that the plane of $V$ is at or above $g$ at the corners next to $V$, and on two elements that of $∅$ next to $∅$, since these corners span the cube.".into()
            }
            Check::Slopes(_) => {
                let rules = |side| check.rules(&self.claim().operators).map(move |slopes| self.rule(slopes.rule(side)));
                format!(
                    "Plane by plane, it is enough that ${}$ for $i ∈ A$, and ${}$ for $i ∉ A$.",
                    rules(Side::Inside).join(" ≤ "),
                    rules(Side::Outside).join(" ≥ ")
                )
            }
        }
    }

    fn generators(&self, check: Check, tested: &[Tested]) -> String {
        let parts = if check.split(&self.claim().operators).is_needed() {
            " on each part of the class where one element gives the steepest rise"
        } else {
            ""
        };
        let total: usize =
            tested.iter().map(|tested| tested.generators.len() * tested.inequalities).sum();
        format!(
            "That is linear in $g${parts}, so it is enough to test the generators: {} of them for $|V|$ = {}. All {total} inequalities hold.",
            listed(tested.iter().map(|tested| tested.generators.len())),
            listed(tested.iter().map(|tested| tested.size)),
        )
    }
}
