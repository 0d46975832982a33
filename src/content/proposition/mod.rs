//! What holds for one function, as a proposition with a proof that can be checked by hand.

mod corners;
mod dominance;
mod function;
mod point;
#[cfg(test)]
mod tests;

use itertools::Itertools;
use serde::{Deserialize, Serialize};

use self::corners::Corners;
use self::dominance::Dominance;
use self::function::Function;
use self::point::AtPoint;
use crate::analysis::proof::{Claim, Class, Elements, Refutation, Statement};
use crate::analysis::workings::{Workings, simplest_witness};
use crate::analysis::{Gaps, Relation, Verdict};
use crate::document::{Document, Table};
use crate::extension::{Extensions, OperatorId, Problem};
use crate::formats::export::{Kind, Theorem};
use crate::formula::{self, Term, Variable};
use crate::geometry::{Affine, Point, Share};
use crate::number::{Notation, Rational};
use crate::set_function::{MAX_ELEMENTS, Names, SetFunction, Subset};
use crate::text::{self, Phrase, phrase};

/// What a proposition leaves out unless it is asked for.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Supplements {
    /// Who is higher near each corner, with the difference there.
    pub corners: bool,
    /// The largest gaps and the shares of the cube, which nobody can check by hand.
    pub volumes: bool,
}

/// The verdict on the document's pair, which must have values for its function, as LaTeX.
pub fn proposition(document: &Document, supplements: Supplements) -> String {
    let (extensions, table, pair) =
        (Extensions::new(document.problem()), &document.table, document.view.pair);
    let (names, key) = letters(table);
    let workings = Workings::new(
        &extensions.problem,
        names.first(table.size()),
        table.notation(),
        Notation::exact_number,
    );
    let subject = Subject { workings: &workings, extensions: &extensions, key };
    let mut theorem = subject.verdict(pair, typed_formula(table, &workings));
    if supplements.corners {
        Corners { workings: &workings, extensions: &extensions, names: &names, pair }
            .add_to(&mut theorem);
    }
    let mut latex = theorem.latex(&document.operators);
    if supplements.volumes {
        latex += &format!("\n\\paragraph{{Remark.}} {}\n", subject.volumes(pair).latex());
    }
    latex
}

impl Refutation {
    pub(crate) fn proposition(&self) -> Theorem {
        let Claim { statement, class, operators, .. } = self.claim.clone();
        let size = self.values.len().ilog2() as usize;
        let g = SetFunction::from_fn(size, |subset| self.values[subset.position()].clone());
        let names = match size {
            ..=MAX_ELEMENTS => Names::default().first(size).to_vec(),
            _ => (1..=size).map(|element| element.to_string()).collect(),
        };
        let extensions = Extensions::new(Problem { g, operators });
        let workings =
            Workings::new(&extensions.problem, &names, Notation::Fractions, Notation::full_number);
        let subject = Subject { workings: &workings, extensions: &extensions, key: None };
        let function = Function::new(&workings, self.formula.clone());
        let (claim, evidence) = match statement {
            Statement::Extension(id) => (
                phrase!("{} is no extension of $g$.", workings.operator(id)),
                subject.at(&self.violation.point).miss(id),
            ),
            Statement::Dominance([upper, lower]) => {
                let x = subject.witness([lower, upper], &self.violation.point);
                let [above, below] = [upper, lower].map(|id| workings.operator(id));
                let claim = phrase!(
                    "${0} ≥ {1}$ fails: ${0}(x) < {1}(x)$ at $x = {2}$.",
                    above,
                    below,
                    workings.point(&x)
                );
                (claim, subject.at(&x).higher([lower, upper]))
            }
        };
        let kind =
            if matches!(statement, Statement::Extension(_)) { "no extension" } else { "not above" };
        let label = format!("{} {kind}", statement.operators().iter().join(" "));
        subject.theorem(label, &function, Some(class), statement.operators(), claim, vec![evidence])
    }

    /// The counterexample for a paper: a proposition, and a proof that can be checked by hand.
    pub fn to_latex(&self) -> String {
        self.proposition().latex(&self.claim.operators)
    }
}

/// Formulas need short names. Where the elements have others, the second part says which is which.
fn letters(table: &Table) -> (Names, Option<Phrase>) {
    let names = table.names.first(table.size());
    if names.iter().all(|name| matches!(name.as_bytes(), [only] if only.is_ascii_alphanumeric())) {
        return (table.names.clone(), None);
    }
    let letters = Names::default();
    let meaning =
        |(element, name)| phrase!("${}$ for “{}”", Phrase::element(element, &letters), name);
    let key = phrase!(
        "The elements go by letters:\n{}\n",
        Phrase::Lines(names.iter().enumerate().map(meaning).collect())
    );
    (letters, Some(key))
}

/// The user's formula, if it gives g exactly: a note says that it was rounded or shifted.
fn typed_formula(table: &Table, workings: &Workings) -> Option<Phrase> {
    let text = table.formula.as_ref().filter(|_| table.notes.is_empty())?;
    let expression = formula::parsed(text, &table.names, table.size(), &table.parameters).ok()?;
    Some(Phrase::of_expression(&expression, &|variable| match *variable {
        Variable::Element(element) => phrase!("$[{} ∈ A]$", workings.element(element)),
        Variable::SubsetSize => Term::SubsetSize.into(),
        Variable::GroundSetSize => phrase!("$|V|$"),
    }))
}

/// Such as `1 − 2·x_a`.
fn affine(workings: &Workings, function: &Affine) -> Phrase {
    let size = workings.g.size();
    let terms = (0..size).map(|i| (function.slope(i), phrase!("$x_{}$", workings.element(i))));
    workings
        .combination([(function.at(&Point::origin(size)), Phrase::EMPTY)].into_iter().chain(terms))
}

struct Subject<'a> {
    workings: &'a Workings<'a>,
    extensions: &'a Extensions,
    key: Option<Phrase>,
}

impl Subject<'_> {
    fn at<'a>(&'a self, x: &'a Point) -> AtPoint<'a> {
        AtPoint { workings: self.workings, extensions: self.extensions, x }
    }

    /// Beyond the table's size there is no grid to search.
    fn witness(&self, pair: [OperatorId; 2], known: &Point) -> Point {
        if known.len() > MAX_ELEMENTS {
            return known.clone();
        }
        simplest_witness(self.extensions, pair, known, self.workings.notation)
    }

    /// `claim` follows "Then", and `evidence` what is said of g itself.
    fn theorem(
        &self,
        label: String,
        function: &Function,
        class: Option<Class>,
        ids: &[OperatorId],
        claim: Phrase,
        evidence: Vec<Phrase>,
    ) -> Theorem {
        let workings = self.workings;
        let members = ids.iter().flat_map(|&id| workings.members(id));
        let formulas: Phrase =
            members.map(|member| text::formula(member, workings.operators)).collect();
        let gamma = formulas.uses("γ").then(|| {
            phrase!("Take $1/γ = {}$.\n", workings.number(&self.extensions.inverse_gamma()))
        });
        let statement = phrase!(
            "{}Let $V = {}$, and let $g$ be the {}function with\n{}\n{}Then {}",
            self.key.clone(),
            workings.set(workings.g.ground_set()),
            class.map_or_else(String::new, |class| format!("{class} ")),
            function.definition(),
            gamma,
            claim
        );
        let membership = class.map(|class| function.membership(class));
        let facts = membership.into_iter().chain(function.constants(&formulas)).collect_vec();
        let facts = (!facts.is_empty()).then(|| Phrase::join(facts, "\n"));
        Theorem {
            kind: Kind::Proposition,
            label,
            statement,
            proof: facts.into_iter().chain(evidence).collect(),
        }
    }

    fn verdict(&self, pair @ [first, second]: [OperatorId; 2], formula: Option<Phrase>) -> Theorem {
        let (workings, gaps) = (self.workings, Gaps::of(self.extensions, pair));
        let reversed = [second, first];
        let sides = [(pair, &gaps.above), (reversed, &gaps.below)];
        let witnesses = sides
            .into_iter()
            .filter_map(|(pair, lead)| Some((pair, self.witness(pair, lead.witness.as_ref()?))));
        let witnesses = witnesses.collect_vec();
        let [f, g] = pair.map(|id| workings.operator(id));
        let (order, dominances) = match gaps.relation() {
            Relation::Equal => (phrase!("${} = {}$", f, g), vec![pair, reversed]),
            Relation::Above => (phrase!("${} ≥ {}$", f, g), vec![pair]),
            Relation::Below => (phrase!("${} ≥ {}$", g, f), vec![reversed]),
            Relation::Crossing => (phrase!("neither ${0} ≥ {1}$ nor ${1} ≥ {0}$", f, g), vec![]),
        };
        let strict = witnesses.iter().map(|([high, low], x)| {
            phrase!(
                "${}(x) > {}(x)$ at $x = {}$",
                workings.operator(*high),
                workings.operator(*low),
                workings.point(x)
            )
        });
        let link = if dominances.is_empty() { ":\n" } else { ", and\n" };
        let strict =
            (!witnesses.is_empty()).then(|| phrase!("{}{}", link, Phrase::join(strict, ", and\n")));
        let misses = pair
            .into_iter()
            .filter_map(|id| Some((id, self.extensions.miss(id)?.corner)))
            .collect_vec();
        let warning = match misses[..] {
            [] => Phrase::EMPTY,
            [(only, _)] => {
                phrase!("\nHowever, {} is no extension of $g$.", workings.operator(only))
            }
            _ => phrase!("\nHowever, neither is an extension of $g$."),
        };
        let claim = phrase!("{} on the cube{}.{}", order, strict, warning);

        let (class, mut evidence) = self.dominances(&dominances);
        evidence.extend(witnesses.iter().map(|(pair, x)| self.at(x).higher(*pair)));
        let missed =
            |&(id, corner): &(_, Subset)| self.at(&corner.corner(workings.g.size())).miss(id);
        evidence.extend(misses.iter().map(missed));
        self.theorem(
            format!("{first} {second}"),
            &Function::new(workings, formula),
            class,
            &pair,
            claim,
            evidence,
        )
    }

    /// The proofs of these orders, and the class of g's in which most of them hold in general.
    fn dominances(&self, pairs: &[[OperatorId; 2]]) -> (Option<Class>, Vec<Phrase>) {
        let (workings, extensions) = (self.workings, self.extensions);
        let holds =
            |class: &Class| class.properties().iter().all(|property| property.holds(workings.g));
        let general = |pair| {
            Class::ALL
                .into_iter()
                .filter(holds)
                .find_map(|class| Some((class, self.general(pair, class)?)))
        };
        let mut classes = Vec::from_iter(Class::ALL.into_iter().find(holds));
        let mut paragraphs = Vec::new();
        for &pair in pairs {
            match general(pair) {
                Some((class, proof)) => {
                    classes.push(class);
                    paragraphs.extend(proof);
                }
                None => paragraphs.push(Dominance { workings, extensions, pair }.proof()),
            }
        }
        // A function of two classes is of the narrowest, which gives what either proof needs.
        let class = classes
            .into_iter()
            .reduce(|one, other| if one == other { one } else { Class::NonNegative });
        (class, paragraphs)
    }

    /// A proof by slopes for every function of the class, on any number of elements.
    fn general(&self, pair: [OperatorId; 2], class: Class) -> Option<Vec<Phrase>> {
        let (workings, operators) = (self.workings, self.workings.operators);
        let has_best_gamma = operators.gamma_scale == Rational::ONE
            || !pair.iter().any(|&id| operators.follows_gamma(id));
        if !has_best_gamma || workings.members(pair[1]).is_empty() {
            return None;
        }
        let claim =
            Claim::new(Statement::Dominance(pair), operators).within(class).on(Elements::ALL);
        let mut paragraphs = claim.proof()?.theorem().proof;
        let [high, low] = pair.map(|id| workings.operator(id));
        let aim = phrase!(
            "The slopes $s_{A,i}$ give ${} ≥ {}$ for every {} function.\n",
            high,
            low,
            class.to_string()
        );
        paragraphs[0] = aim + paragraphs[0].clone();
        Some(paragraphs)
    }

    fn volumes(&self, pair: [OperatorId; 2]) -> Phrase {
        let (workings, verdict) = (self.workings, Verdict::new(self.extensions, pair));
        let share = |share: &Share| match share {
            Share::Exact(exact) if exact.is_short() => workings.number(exact),
            long => phrase!("about {}", format!("{:.6}", long.to_f64())),
        };
        let sides = [(pair[0], &verdict.above), (pair[1], &verdict.below)];
        let leads = sides.into_iter().filter_map(|(id, lead)| {
            let (gap, x) = (workings.number(&lead.gap), workings.point(lead.witness.as_ref()?));
            let (symbol, share) = (workings.operator(id), share(&lead.volume));
            Some(phrase!(
                "{} is the higher on a volume of {}, and by at most {}, at {};\n",
                symbol,
                share,
                gap,
                x
            ))
        });
        phrase!(
            "By a computation in exact arithmetic, {}the two are equal on a volume of {}.",
            leads.collect::<Phrase>(),
            share(&verdict.equal)
        )
    }
}
