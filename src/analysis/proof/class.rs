//! The classes of functions, as cones with finitely many generators.

use std::cmp::Reverse;
use std::fmt;
use std::str::FromStr;

use itertools::Itertools;
use serde::{Deserialize, Serialize};

use super::ClaimError;
use crate::extension::OperatorId;
use crate::extension::built_in::{J1, J2, M_PLUS, S_PLUS};
use crate::formula::{Slopes, Term};
use crate::geometry::{Cone, Vector};
use crate::number::Rational;
use crate::set_function::{Property, SetFunction, Subset};

/// The functions that a claim is about. It parses from `supermodular`, `non-negative` or
/// `increasing`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Class {
    /// All supermodular functions.
    #[default]
    Supermodular,
    /// The supermodular functions that are nowhere negative.
    NonNegative,
    /// All increasing functions, supermodular or not.
    Increasing,
}

/// Which of `k` and `kg` some rules use. Neither is linear in g, so a cone is split into the parts on
/// which they are.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Split {
    pub k: bool,
    pub kg: bool,
}

impl Split {
    pub fn of<'a>(rules: impl Iterator<Item = &'a Slopes>) -> Self {
        rules.fold(Self::default(), |split, slopes| Self {
            k: split.k || slopes.uses(Term::K),
            kg: split.kg || slopes.uses(Term::Kg),
        })
    }

    pub fn is_needed(self) -> bool {
        self.k || self.kg
    }
}

impl Class {
    pub(crate) const ALL: [Self; 3] = [Self::Supermodular, Self::NonNegative, Self::Increasing];

    /// Its name in links, commands and certificates.
    pub(crate) fn key(self) -> &'static str {
        match self {
            Self::Supermodular => "supermodular",
            Self::NonNegative => "non-negative",
            Self::Increasing => "increasing",
        }
    }

    pub(crate) fn is_supermodular(self) -> bool {
        self != Self::Increasing
    }

    /// A supermodular function that is nowhere negative is increasing too.
    pub(crate) fn is_increasing(self) -> bool {
        self != Self::Supermodular
    }

    /// Two operators that extend every function of the class by a direct argument. Others are proved
    /// to by lying under a mixture of these.
    pub(super) fn basic_extensions(self) -> [OperatorId; 2] {
        if self.is_supermodular() { [J1, J2] } else { [S_PLUS, M_PLUS] }
    }

    /// Whether each constant is the largest gain of one element, and so linear where a given one has it.
    pub(crate) fn can_split(self, split: Split) -> bool {
        (!split.k || self.is_supermodular()) && (!split.kg || self.is_increasing())
    }

    pub(crate) fn properties(self) -> &'static [Property] {
        match self {
            Self::Supermodular => &[Property::Supermodular],
            Self::NonNegative => &[Property::Supermodular, Property::NonNegative],
            Self::Increasing => &[Property::Increasing],
        }
    }

    fn cone(self, basis: &Basis) -> Cone {
        let inequalities =
            self.properties().iter().flat_map(|property| property.inequalities(basis.size));
        inequalities.fold(Cone::whole_space(basis.functions.len()), |cone, inequality| {
            cone.clip(&basis.normal(|g| inequality.slack(g)))
        })
    }

    /// The values of functions whose non-negative combinations are the class, smallest first.
    ///
    /// They generate each part of the `split`, as far as the class can be split.
    pub(super) fn generators(self, size: usize, split: Split) -> Vec<Vector> {
        if self == Self::Increasing {
            return staircases(size, split.kg)
                .into_iter()
                .sorted_by_cached_key(simplicity)
                .collect();
        }
        let basis = Basis::new(size);
        let mut parts = vec![self.cone(&basis)];
        let last_gain = |g: &SetFunction, i| g.marginal(g.ground_set(), i);
        if split.k {
            parts = basis.split(&parts, |g, i| last_gain(g, i) - &g[Subset::single(i)]);
        }
        if split.kg && self.is_increasing() {
            parts = basis.split(&parts, last_gain);
        }
        let generators =
            parts.iter().flat_map(Cone::generators).unique().map(|mobius| values(&mobius));
        generators.sorted_by_cached_key(simplicity).collect()
    }
}

/// The functions other than 0 that gain 0 or 1 at each step, and unless `may_pass_one` stay at most 1.
///
/// An increasing g is the integral of its level sets. It is also kg times the mean of ⌊g/kg + t⌋ over t
/// from 0 to 1, and each of those gains 1 wherever g gains kg.
fn staircases(size: usize, may_pass_one: bool) -> Vec<Vector> {
    let highest = if may_pass_one { i64::MAX } else { 1 };
    let mut functions = vec![vec![0]];
    for subset in Subset::all(size).skip(1) {
        let extended = |values: &Vector| {
            let below = subset.elements().map(|element| values[subset.without(element).position()]);
            let (least, most) = below.minmax().into_option().expect("the subset has an element");
            (most..=highest.min(least + 1))
                .map(|value| [&values[..], &[value]].concat())
                .collect_vec()
        };
        functions = functions.iter().flat_map(extended).collect();
    }
    functions.split_off(1)
}

/// The extreme supermodular functions that are 0 on single elements. Those that differ only in the
/// names of the elements follow one another.
pub(crate) fn extreme_functions(size: usize) -> Vec<SetFunction> {
    let relabellings = Relabellings::new(size);
    let rays = Class::Supermodular
        .cone(&Basis::new(size))
        .rays()
        .iter()
        .map(|ray| values(ray))
        .collect_vec();
    let order = |ray: &Vector| (simplicity(&relabellings.standard(ray)), simplicity(ray));
    rays.into_iter().sorted_by_cached_key(order).map(|ray| function(&ray)).collect()
}

/// The functions with one Möbius coefficient 1 and the others 0. In these coordinates the modular
/// functions are axes, so a cone's lines and rays come out in their simplest form.
struct Basis {
    size: usize,
    functions: Vec<SetFunction>,
}

impl Basis {
    fn new(size: usize) -> Self {
        let unit =
            |part: Subset| SetFunction::from_fn(size, |a| Rational::integer(part.is_within(a)));
        Self { size, functions: Subset::all(size).skip(1).map(unit).collect() }
    }

    /// The coefficients of a form that is linear in g.
    fn normal(&self, form: impl Fn(&SetFunction) -> Rational) -> Vector {
        let coefficient =
            |g| form(g).numerator().try_into().expect("a coefficient is a small integer");
        self.functions.iter().map(coefficient).collect()
    }

    /// Cuts each cone into one part for each element: that on which its `gain` is the largest.
    fn split(&self, cones: &[Cone], gain: impl Fn(&SetFunction, usize) -> Rational) -> Vec<Cone> {
        let part = |(cone, i): (&Cone, usize)| {
            let leads = (0..self.size).map(|j| self.normal(|g| gain(g, i) - gain(g, j)));
            leads.fold(cone.clone(), |part, lead| part.clip(&lead))
        };
        cones.iter().cartesian_product(0..self.size).map(part).collect()
    }
}

/// A function's values in binary order, from the Möbius coefficients of the non-empty subsets.
fn values(mobius: &[i64]) -> Vector {
    let subsets = (0..=mobius.len()).map(Subset::at);
    let value = |whole| {
        let terms = subsets.clone().skip(1).zip(mobius);
        terms.filter(|(part, _)| part.is_within(whole)).map(|(_, term)| term).sum()
    };
    subsets.clone().map(value).collect()
}

pub(super) fn function(values: &[i64]) -> SetFunction {
    SetFunction::new(values.iter().map(|&value| value.into()).collect())
        .expect("the values are a set function's")
}

/// Sorts small values first, then positive ones on the first elements.
pub(super) fn simplicity(values: &Vector) -> (i64, bool, Reverse<Vector>) {
    let magnitudes = values.iter().map(|value| value.abs()).collect_vec();
    (magnitudes.iter().sum(), magnitudes != *values, Reverse(magnitudes))
}

/// For each permutation of the elements, where it takes each subset.
pub(super) struct Relabellings(Vec<Vec<usize>>);

impl Relabellings {
    pub fn new(size: usize) -> Self {
        let images = |order: Vec<usize>| {
            let image = |a: Subset| a.elements().map(|i| order[i]).collect::<Subset>().position();
            Subset::all(size).map(image).collect()
        };
        Self((0..size).permutations(size).map(images).collect())
    }

    /// The same values for all functions that differ only in the names of the elements.
    pub fn standard(&self, values: &[i64]) -> Vector {
        let relabelled = self.0.iter().map(|images| images.iter().map(|&image| values[image]));
        let greatest = relabelled.max_by(|a, b| a.clone().cmp(b.clone()));
        greatest.expect("the identity is a permutation").collect()
    }
}

impl fmt::Display for Class {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::Supermodular => "supermodular",
            Self::NonNegative => "non-negative supermodular",
            Self::Increasing => "increasing",
        })
    }
}

impl FromStr for Class {
    type Err = ClaimError;
    fn from_str(name: &str) -> Result<Self, ClaimError> {
        let found =
            Self::ALL.into_iter().find(|class| name == class.key() || name == class.to_string());
        found.ok_or_else(|| ClaimError::UnknownClass(name.chars().take(20).collect()))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::extension::best_inverse_gamma;
    use crate::set_function::random_supermodular;
    use crate::testing::for_random_cases;

    #[test]
    fn the_cones_have_their_known_numbers_of_rays_and_lines() {
        let counts = |class: Class| {
            let cones = [1, 2, 3, 4].map(|size| class.cone(&Basis::new(size)));
            cones.map(|cone| (cone.rays().len(), (cone.generators().len() - cone.rays().len()) / 2))
        };
        assert_eq!(counts(Class::Supermodular), [(0, 1), (1, 2), (5, 3), (37, 4)]);
        assert_eq!(counts(Class::NonNegative), [(1, 0), (3, 0), (8, 0), (41, 0)]);
        assert_eq!(Class::Supermodular.generators(4, Split { k: true, kg: false }).len(), 92);
    }

    #[test]
    fn the_level_sets_are_the_rays_of_the_increasing_cone() {
        for size in 1..=4 {
            let cone = Class::Increasing.cone(&Basis::new(size));
            let rays = cone.generators().iter().map(|ray| values(ray)).sorted().collect_vec();
            assert_eq!(rays, staircases(size, false).into_iter().sorted().collect_vec());
        }
        assert_eq!(staircases(4, true).len(), 989);
    }

    #[test]
    fn every_generator_is_in_its_class() {
        for (class, size, is_split) in itertools::iproduct!(Class::ALL, 1..=4, [false, true]) {
            for g in class
                .generators(size, Split { k: is_split, kg: is_split })
                .iter()
                .map(|values| function(values))
            {
                assert!(class.properties().iter().all(|property| property.holds(&g)));
            }
        }
    }

    #[test]
    fn the_extreme_functions_are_of_ten_kinds() {
        let relabellings = Relabellings::new(4);
        let kind = |g: &SetFunction| {
            assert_eq!(g.without_modular_part(), *g);
            relabellings.standard(&g.values().iter().map(|v| v.to_f64() as i64).collect_vec())
        };
        assert_eq!(extreme_functions(4).iter().map(kind).dedup().count(), 10);
    }

    #[test]
    fn k_is_the_largest_last_rise() {
        for_random_cases(200, |size, random| {
            let g = random_supermodular(size, random);
            let h = g.without_modular_part();
            let largest = (0..size).map(|i| h.marginal(h.ground_set(), i)).max();
            assert_eq!(largest, Some(best_inverse_gamma(&g)));
        });
    }
}
