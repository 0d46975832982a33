//! g in its shortest true form, why it is in its class, and the constants that follow from it.

use itertools::{Itertools, iproduct};

use crate::analysis::proof::Class;
use crate::analysis::workings::{Symmetry, Workings};
use crate::formula::{Set, Term};
use crate::number::Rational;
use crate::set_function::{MAX_ELEMENTS, Property, SetFunction, Subset};
use crate::text::{Phrase, phrase};

pub struct Function<'a> {
    workings: &'a Workings<'a>,
    form: Form,
}

enum Form {
    BySize,
    /// A sum of multiples of [B ⊆ A].
    Coefficients,
    Formula(Phrase),
    Values,
}

impl<'a> Function<'a> {
    pub fn new(workings: &'a Workings<'a>, formula: Option<Phrase>) -> Self {
        let by_size = Symmetry::of(workings.g).goes_by_size().then_some(Form::BySize);
        let forms =
            [by_size, Some(Form::Coefficients), formula.map(Form::Formula), Some(Form::Values)];
        let functions = forms.into_iter().flatten().map(|form| Self { workings, form });
        let shortest =
            functions.min_by_key(|function| function.equations().to_string().chars().count());
        shortest.expect("any function has values")
    }

    fn numbers(&self, numbers: impl Iterator<Item = Rational>) -> Phrase {
        Phrase::join(numbers.map(|number| self.workings.number(&number)), ", ")
    }

    fn by_size(&self, letter: Phrase, f: &SetFunction) -> Phrase {
        let values = self.numbers((0..=f.size()).map(|size| f[Subset::full(size)].clone()));
        let sizes = self.numbers((0..=f.size()).map(Rational::integer));
        phrase!("${}(A) =$ {} for $|A| =$ {}", letter, values, sizes)
    }

    fn by_values(&self, letter: &Phrase, f: &SetFunction, least: usize) -> Phrase {
        let subsets = Subset::in_size_order(f.size()).into_iter().filter(|a| a.len() >= least);
        let value =
            |a| phrase!("${}({}) = {}$", letter, self.workings.set(a), self.workings.number(&f[a]));
        Phrase::join(subsets.map(value), ",\n")
    }

    fn equations(&self) -> Phrase {
        let (workings, g) = (self.workings, self.workings.g);
        match &self.form {
            Form::BySize => self.by_size(phrase!("$g$"), g),
            Form::Values => self.by_values(&phrase!("$g$"), g, 1),
            Form::Formula(formula) => phrase!("$g(A) = {}$", formula),
            Form::Coefficients => {
                let coefficients = g.mobius();
                let term = |b| (coefficients[b].clone(), phrase!("$[{} ⊆ A]$", workings.set(b)));
                let terms = Subset::in_size_order(g.size()).into_iter().map(term);
                phrase!("$g(A) = {}$", workings.combination(terms))
            }
        }
    }

    /// To follow "with", up to its full stop.
    pub fn definition(&self) -> Phrase {
        let equations = self.equations();
        let is_bracket =
            |part: &&Phrase| matches!(part, Phrase::Signs(signs) if signs.contains('['));
        if matches!(self.form, Form::BySize | Form::Values) {
            phrase!("{}.", equations)
        } else if equations.parts().iter().any(is_bracket) {
            let equation = phrase!("${},$", equations).displayed_if_long();
            phrase!(
                "{} where a condition in square brackets is 1 if it holds, and 0 if not.",
                equation
            )
        } else {
            phrase!("${}.$", equations).displayed_if_long()
        }
    }

    /// Why g is in a class that it is in.
    pub fn membership(&self, class: Class) -> Phrase {
        let reasons = class.properties().iter().map(|&property| {
            let reason = match property {
                Property::NonNegative => phrase!("none of its values is negative"),
                Property::Increasing => self.differences(1),
                _ => self.differences(2),
            };
            phrase!("The function $g$ is {}, as {}.", property.name(), reason)
        });
        Phrase::join(reasons, "\n")
    }

    /// Why the differences of the first or the second order are nowhere negative.
    fn differences(&self, order: usize) -> Phrase {
        let (g, size) = (self.workings.g, self.workings.g.size());
        if Symmetry::of(g).goes_by_size() {
            let gains = (0..size).map(|element| g.marginal(Subset::full(element), element));
            let how = if order == 1 { "are not negative" } else { "never fall" };
            return phrase!(
                "its gains from each size to the next, {}, {}",
                self.numbers(gains),
                how
            );
        }
        let coefficients = g.mobius();
        let has_no_negative =
            g.subsets().all(|b| b.len() < order || !coefficients[b].is_negative());
        if matches!(self.form, Form::Coefficients) && has_no_negative {
            let terms = if order == 1 { "term" } else { "term for two or more elements" };
            return phrase!("each $[B ⊆ A]$ is, and no {} has a negative multiple", terms);
        }
        let along = |step: Subset| {
            let bases =
                Subset::in_size_order(size).into_iter().filter(move |a| a.minus(step) == *a);
            bases.map(move |a| match step.elements().collect_vec()[..] {
                [i, j] => g.marginal(a.with(j), i) - g.marginal(a, i),
                ref only => g.marginal(a, only[0]),
            })
        };
        let steps = Subset::in_size_order(size).into_iter().filter(|step| step.len() == order);
        let (difference, letters) = if order == 1 {
            (phrase!("$g(A+i) − g(A)$"), phrase!("${i}$"))
        } else {
            (phrase!("$g(A+i+j) − g(A+i) − g(A+j) + g(A)$"), phrase!("${i,j}$"))
        };
        let values = if size > MAX_ELEMENTS {
            phrase!(
                "It takes only the values {}",
                self.numbers(steps.flat_map(along).sorted().dedup())
            )
        } else {
            let of_step =
                |step| phrase!("{} for {}", self.numbers(along(step)), self.workings.set(step));
            phrase!(
                "From the smallest $A$ to the largest, it is {}",
                Phrase::join(steps.map(of_step), ";\n")
            )
        };
        phrase!("{} is not negative for any $A$ disjoint from {}.\n{}", difference, letters, values)
    }

    /// h, k and kg, as far as `formulas` use them.
    pub fn constants(&self, formulas: &Phrase) -> Vec<Phrase> {
        let (workings, g) = (self.workings, self.workings.g);
        let (h, mut sentences) = (g.without_modular_part(), Vec::new());
        if formulas.uses("h") || formulas.uses("k") {
            if Symmetry::of(g).goes_by_size() {
                sentences.push(phrase!("We have {}.", self.by_size(phrase!("$h$"), &h)));
            } else if g.size() <= MAX_ELEMENTS {
                let values = self.by_values(&phrase!("$h$"), &h, 2);
                sentences.push(phrase!("We have {}, and $h$ is 0 on smaller sets.", values));
            }
        }
        if formulas.uses("k") && Property::Supermodular.holds(g) {
            let (whole, k) = (g.ground_set(), workings.term(Term::K, Subset::EMPTY));
            sentences.push(phrase!(
                "For supermodular $g$, $k = h(V) − min_i {} = {} − {} = {}$.",
                Term::H(Set::VMinusI),
                workings.number(&h[whole]),
                workings.operand(&(&h[whole] - &k)),
                workings.number(&k)
            ));
        } else if formulas.uses("k") {
            sentences.push(self.steepest_rise(Term::K, &h));
        }
        sentences.extend(formulas.uses("kg").then(|| self.steepest_rise(Term::Kg, g)));
        sentences
    }

    fn steepest_rise(&self, constant: Term, f: &SetFunction) -> Phrase {
        let (workings, subsets) = (self.workings, Subset::in_size_order(f.size()));
        let rise = workings.term(constant, Subset::EMPTY);
        let attains = |&(&b, &a): &(&Subset, &Subset)| {
            !b.is_within(a) && &f[b] - &f[a] == &rise * Rational::integer(b.minus(a).len())
        };
        let place = iproduct!(&subsets, &subsets).find(attains).map(|(&b, &a)| {
            phrase!(", attained at $A = {}$ and $B = {}$", workings.set(a), workings.set(b))
        });
        phrase!("The steepest rise is ${} = {}${}.", constant, workings.number(&rise), place)
    }
}
