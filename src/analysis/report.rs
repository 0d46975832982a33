use std::collections::BTreeMap;

use itertools::Itertools;
use serde::{Deserialize, Serialize};

use super::{Lead, Minimum, Verdict};
use crate::extension::built_in::SIX;
use crate::extension::{Extensions, Operator, OperatorId};
use crate::geometry::Point;
use crate::number::Rational;
use crate::set_function::{Property, SetFunction};

const FORMAT: u32 = 1;

/// What is proved of one function for the paper's six operators, with the best γ. See
/// [`SetFunction::report`]; its JSON is in `docs/formats.md`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Report {
    format: u32,
    elements: Vec<String>,
    notes: Vec<String>,
    values: SetFunction,
    properties: Properties,
    inverse_gamma: Rational,
    operators: BTreeMap<OperatorId, OperatorFacts>,
    comparisons: Vec<PairFacts>,
    minimum_by_budget: BTreeMap<usize, BTreeMap<OperatorId, Rational>>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
struct Properties {
    supermodular: bool,
    submodular: bool,
    increasing: bool,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
struct OperatorFacts {
    is_extension: bool,
    minimum: Rational,
    minimiser: Point,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
struct PairFacts {
    first: OperatorId,
    second: OperatorId,
    above: Lead,
    below: Lead,
}

impl Report {
    pub(crate) fn new(g: &SetFunction, elements: &[String], notes: &[String]) -> Self {
        let extensions = Extensions::of(g);
        let facts = |operator: OperatorId| {
            let Minimum { value, minimiser } = Minimum::new(&extensions[operator], g.size());
            let is_extension = extensions.miss(operator).is_none();
            (operator, OperatorFacts { is_extension, minimum: value, minimiser })
        };
        let compare = |(first, second): (OperatorId, OperatorId)| {
            let Verdict { above, below, .. } = Verdict::new(&extensions, [first, second]);
            PairFacts { first, second, above, below }
        };
        let minima = |budget| {
            let minimum = |operator: OperatorId| Minimum::new(&extensions[operator], budget);
            (budget, SIX.map(|operator| (operator, minimum(operator).value)).into())
        };
        Self {
            format: FORMAT,
            elements: elements.into(),
            notes: notes.into(),
            values: g.clone(),
            properties: Properties {
                supermodular: Property::Supermodular.holds(g),
                submodular: Property::Submodular.holds(g),
                increasing: Property::Increasing.holds(g),
            },
            inverse_gamma: extensions.inverse_gamma(),
            operators: SIX.map(facts).into(),
            comparisons: SIX.into_iter().tuple_combinations().map(compare).collect(),
            minimum_by_budget: (1..g.size()).map(minima).collect(),
        }
    }

    /// The function that the report is about.
    pub fn function(&self) -> &SetFunction {
        &self.values
    }

    /// The best 1/γ, which is 0 for a modular function.
    pub fn inverse_gamma(&self) -> &Rational {
        &self.inverse_gamma
    }

    /// Whether one of the six equals the function at every corner.
    pub fn is_extension(&self, operator: Operator) -> Option<bool> {
        Some(self.operators.get(&operator.id())?.is_extension)
    }

    /// The least value of one of the six on the cube.
    pub fn minimum(&self, operator: Operator) -> Option<Minimum> {
        let facts = self.operators.get(&operator.id())?;
        Some(Minimum { value: facts.minimum.clone(), minimiser: facts.minimiser.clone() })
    }

    /// The verdict on two different operators of the six.
    pub fn verdict(&self, first: Operator, second: Operator) -> Option<Verdict> {
        let (first, second) = (first.id(), second.id());
        let sorted = [first.min(second), first.max(second)];
        let PairFacts { above, below, .. } =
            self.comparisons.iter().find(|pair| [pair.first, pair.second] == sorted)?.clone();
        let verdict = Verdict { equal: above.volume.rest(&below.volume), above, below };
        Some(if first < second { verdict } else { verdict.reversed() })
    }

    /// The report as indented JSON.
    pub fn to_json(&self) -> String {
        serde_json::to_string_pretty(self).expect("a report has only strings and numbers as keys")
    }
}
