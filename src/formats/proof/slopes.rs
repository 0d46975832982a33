//! A comparison of slopes in words: for each side and each case, the difference, what it is the sum
//! of, and why each of those is at least 0.

use itertools::Itertools;

use crate::analysis::proof::{
    Blocks, Case, Choice, Extrema, Fact, GOrH, Quantity, SlopeProof, Statement, name,
};
use crate::extension::{OperatorId, Operators};
use crate::formula::{Expression, Function, Side, Term};
use crate::number::{Notation, Rational};
use crate::text::{Phrase, phrase};

/// The most characters in a line of a displayed formula, unless one link of it has more.
const LINE: usize = 56;

pub fn paragraphs(proof: &SlopeProof, statement: Statement, operators: &Operators) -> Vec<Phrase> {
    let mixture = proof.mixture().into_iter();
    let mixture =
        mixture.map(|(id, weight)| (false, times(&weight, Phrase::operator(id, operators))));
    let aim = match statement {
        Statement::Extension(_) => {
            phrase!("Its planes are at or below those of {}.", Phrase::sum(mixture))
        }
        Statement::Dominance(_) => phrase!("Compare the two planes of each subset $A$."),
    };
    let opening = phrase!(
        "{} They meet at the corner of $A$, where a coordinate in $A$ can only fall and any other \
         only rise, so their slopes decide.",
        aim
    );
    let sides = Side::BOTH.into_iter().zip(&proof.cases).flat_map(|(side, cases)| {
        let extrema = proof.stacking.extrema(operators, side);
        Comparison { proof, operators, side, extrema }.paragraphs(cases)
    });
    [opening].into_iter().chain(sides).collect()
}

fn times(multiple: &Rational, factor: Phrase) -> Phrase {
    if *multiple == Rational::ONE {
        return factor;
    }
    phrase!("${}·{}$", Notation::Fractions.full_number(multiple), factor)
}

/// The terms of a sum as links of a chain.
fn links(terms: Terms) -> Vec<Phrase> {
    let mut terms = terms.into_iter();
    let signed = |(is_negative, term): (bool, Phrase)| {
        if is_negative { phrase!("$− {}$", term) } else { phrase!("$+ {}$", term) }
    };
    [Phrase::sum(terms.next())].into_iter().chain(terms.map(signed)).collect()
}

/// Sums, each after its relation to the one before, and then an `end`. If that is long, it is
/// displayed on as few lines as will do.
fn chain(sums: Vec<(Option<Phrase>, Terms)>, end: Phrase) -> Phrase {
    let length = |phrase: &Phrase| phrase.to_string().chars().count();
    let mut pieces = Vec::new();
    for (relation, terms) in sums {
        let whole = Phrase::sum(terms.clone());
        let mut links = if length(&whole) < LINE { vec![whole] } else { links(terms) };
        links[0] = phrase!("${}{}$", relation, &links[0]);
        pieces.extend(links);
    }
    let last = pieces.pop();
    pieces.push(phrase!("${} {}$", last, end));
    let mut lines: Vec<Phrase> = Vec::new();
    for link in pieces {
        match lines.last_mut() {
            Some(line) if length(line) + length(&link) < LINE => {
                *line = phrase!("${} {}$", &*line, link);
            }
            _ => lines.push(link),
        }
    }
    match lines.into_iter().exactly_one() {
        Ok(only) => only.displayed_if_long(),
        Err(lines) => Phrase::Lines(lines.collect()),
    }
}

/// Signed terms, each of which is true for a minus.
type Terms = Vec<(bool, Phrase)>;

/// The slopes of one side.
struct Comparison<'a> {
    proof: &'a SlopeProof,
    operators: &'a Operators,
    side: Side,
    extrema: Extrema,
}

impl Comparison<'_> {
    fn paragraphs(&self, cases: &[Case]) -> Vec<Phrase> {
        let side = match self.side {
            Side::Inside => phrase!("For $i ∈ A$"),
            Side::Outside => phrase!("For $i ∉ A$"),
        };
        if let [only] = cases {
            return vec![phrase!("{}, {}", side, self.inequality(only))];
        }
        let aim = chain(vec![(None, self.difference(&[]))], phrase!("$≥ 0.$"));
        let opening = phrase!("{}, we show in {} cases that {}", side, cases.len(), aim);
        let case = |case: &Case| {
            let conditions = case.chosen.iter().map(|&choice| self.condition(choice, &case.chosen));
            phrase!("If {}, then {}", Phrase::list(conditions), self.inequality(case))
        };
        [opening].into_iter().chain(cases.iter().map(case)).collect()
    }

    fn rule(&self, rule: &Expression<Term>, chosen: &[Choice]) -> Expression<Term> {
        self.extrema.substitute(&rule.folded(), chosen)
    }

    /// Where a term is the value of its extremum.
    fn condition(&self, choice: Choice, chosen: &[Choice]) -> Phrase {
        let extremum = &self.extrema[choice.extremum];
        let term = |choice| Phrase::from(&self.rule(self.extrema.term(choice), chosen));
        if let Expression::Call { function: Function::Abs, .. } = extremum.call {
            let inner = term(Choice { term: 0, ..choice });
            return if choice.term == 0 {
                phrase!("${} ≥ 0$", inner)
            } else {
                phrase!("${} ≤ 0$", inner)
            };
        }
        let others = self.extrema.choices(choice.extremum).filter(|other| *other != choice);
        let others = Phrase::join(others.map(term), phrase!("$, $"));
        match (extremum.terms.len(), extremum.is_least) {
            (2, true) => phrase!("${} ≤ {}$", term(choice), others),
            (2, false) => phrase!("${} ≥ {}$", term(choice), others),
            (_, true) => phrase!("${} ≤ min({})$", term(choice), others),
            (_, false) => phrase!("${} ≥ max({})$", term(choice), others),
        }
    }

    fn inequality(&self, case @ Case { chosen, gaps, facts }: &Case) -> Phrase {
        if case.length() == 0 {
            return phrase!("the slopes are equal.");
        }
        let mut sums = vec![(None, self.difference(chosen))];
        let mut summands = facts.iter().map(|(fact, by)| (self.fact(*fact), by)).collect_vec();
        // Where each extremum is bounded by one of its terms, a mathematician puts that in its place.
        let bounded = chosen.iter().copied().chain(gaps.iter().map(|(gap, _)| *gap)).collect_vec();
        if !bounded.iter().map(|choice| choice.extremum).all_unique() {
            summands.splice(0..0, gaps.iter().map(|(gap, by)| (self.gap(*gap, chosen), by)));
        } else if !gaps.is_empty() {
            sums.push((Some(phrase!("$≥ $")), self.difference(&bounded)));
        }
        let is_alone = summands.len() == 1;
        let summand = |(terms, multiple): (Terms, &Rational)| {
            let needs_brackets = terms.len() > 1 && !(is_alone && *multiple == Rational::ONE);
            let sum = Phrase::sum(terms);
            (false, times(multiple, if needs_brackets { phrase!("$[{}]$", sum) } else { sum }))
        };
        let summands: Terms = summands.into_iter().map(summand).collect();
        let end = if summands.is_empty() { phrase!("$= 0,$") } else { phrase!("$≥ 0,$") };
        let text = |terms: &Terms| Phrase::sum(terms.clone()).to_string();
        if !summands.is_empty() && text(&summands) != text(&sums[sums.len() - 1].1) {
            sums.push((Some(phrase!("$= $")), summands));
        }

        let reasons = gaps.iter().map(|(gap, _)| self.why_gap(*gap, chosen));
        let reasons = reasons.chain(facts.iter().map(|(fact, _)| self.why_fact(*fact)));
        phrase!(
            "{} {}.",
            chain(sums, end),
            Phrase::join(reasons.unique_by(Phrase::to_string), ", and ")
        )
    }

    /// The slope that must be the larger, less the other.
    fn difference(&self, chosen: &[Choice]) -> Terms {
        let is_inside = self.side == Side::Inside;
        let above = self.proof.mixture().into_iter().map(|(id, weight)| (is_inside, id, weight));
        let parts = above.chain([(!is_inside, self.proof.stacking.below, Rational::ONE)]);
        let term = |(is_negative, id, weight): (bool, OperatorId, Rational)| {
            let rule = self.rule(self.operators[id].slopes()?.rule(self.side), chosen);
            let is_factor = is_negative || weight != Rational::ONE;
            let written = if is_factor { Phrase::factor(&rule) } else { Phrase::from(&rule) };
            (rule != Expression::Number(Rational::ZERO))
                .then(|| (is_negative, times(&weight, written)))
        };
        parts.filter_map(term).sorted_by_key(|(is_negative, _)| *is_negative).collect()
    }

    /// How far a term is from its extremum.
    fn gap(&self, gap: Choice, chosen: &[Choice]) -> Terms {
        let extremum = &self.extrema[gap.extremum];
        let [term, value] =
            [self.extrema.term(gap), &extremum.call].map(|it| self.rule(it, chosen));
        let (high, low) = if extremum.is_least { (term, value) } else { (value, term) };
        vec![(false, Phrase::from(&high)), (true, Phrase::factor(&low))]
    }

    fn why_gap(&self, gap: Choice, chosen: &[Choice]) -> Phrase {
        if chosen.iter().any(|choice| choice.extremum == gap.extremum) {
            return phrase!("by the case’s condition");
        }
        match self.extrema[gap.extremum].call {
            Expression::Call { function: Function::Min, .. } => {
                phrase!("as a minimum is at most each of its terms")
            }
            Expression::Call { function: Function::Max, .. } => {
                phrase!("as a maximum is at least each of its terms")
            }
            _ => phrase!("as an absolute value is at least the number and its negative"),
        }
    }

    fn fact(&self, fact: Fact) -> Terms {
        let terms = fact.terms(Blocks::ANY).into_iter();
        terms.map(|(sign, quantity)| (sign < 0, self.quantity(quantity))).collect()
    }

    fn quantity(&self, quantity: Quantity) -> Phrase {
        match quantity {
            Quantity::G(union) => Term::G(name(union, self.side)).into(),
            Quantity::H(union) => Term::H(name(union, self.side)).into(),
            Quantity::M(union) => phrase!("$m({})$", name(union, self.side)),
            Quantity::K => Term::K.into(),
            Quantity::Kg => Term::Kg.into(),
        }
    }

    fn why_fact(&self, fact: Fact) -> Phrase {
        match fact {
            Fact::Supermodular([x, y]) => {
                phrase!("by supermodularity on {} and {}", name(x, self.side), name(y, self.side))
            }
            Fact::Increasing(GOrH::H, [x, _]) if x.is_empty() => {
                phrase!("as supermodularity makes $h ≥ 0$")
            }
            Fact::Increasing(GOrH::H, _) => phrase!("as supermodularity makes $h$ increasing"),
            Fact::Increasing(GOrH::G, [x, _]) if x.is_empty() => phrase!("as $g$ is non-negative"),
            Fact::Increasing(GOrH::G, _) => phrase!("as $g$ is increasing"),
            Fact::ModularPart(_) => phrase!("as $g$ is non-negative"),
            Fact::WholeRise(GOrH::H) => phrase!("as $h ≥ 0$ keeps each of its rises within $h(V)$"),
            Fact::WholeRise(GOrH::G) => phrase!("as each rise of $g$ is within $g(V)$"),
            Fact::Steepest(function) | Fact::NoSteeper(function, _) => {
                phrase!("by the definition of {}", self.quantity(function.steepest()))
            }
        }
    }
}
