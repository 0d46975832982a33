use std::collections::BTreeMap;

use serde::{Deserialize, Deserializer, Serialize, Serializer};

use super::{Lead, Minimum, Verdict};
use crate::extension::{Extensions, Operator};
use crate::geometry::Point;
use crate::number::Rational;
use crate::set_function::{Property, SetFunction};

const FORMAT: u32 = 1;

/// Everything that is proved of one function, with the best γ. Its JSON is in `docs/formats.md`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Report {
    format: u32,
    elements: Vec<String>,
    notes: Vec<String>,
    values: SetFunction,
    properties: Properties,
    inverse_gamma: Rational,
    operators: Object<Operator, OperatorFacts>,
    comparisons: Vec<PairFacts>,
    minimum_by_budget: Object<usize, Object<Operator, Rational>>,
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
    first: Operator,
    second: Operator,
    above: Lead,
    below: Lead,
}

/// A JSON object's members, in the order of their keys.
#[derive(Clone, Debug, PartialEq)]
struct Object<K, V>(Vec<(K, V)>);

impl<K: Serialize, V: Serialize> Serialize for Object<K, V> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_map(self.0.iter().map(|(key, value)| (key, value)))
    }
}

impl<'de, K: Deserialize<'de> + Ord, V: Deserialize<'de>> Deserialize<'de> for Object<K, V> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        Ok(Self(BTreeMap::deserialize(deserializer)?.into_iter().collect()))
    }
}

impl Report {
    pub(crate) fn new(g: &SetFunction, elements: &[String], notes: &[String]) -> Self {
        let extensions = Extensions::of(g);
        let facts = |operator: Operator| {
            let Minimum { value, minimiser } = Minimum::new(&extensions[operator], g.size());
            (
                operator,
                OperatorFacts {
                    is_extension: extensions.miss(operator).is_none(),
                    minimum: value,
                    minimiser,
                },
            )
        };
        let compare = |pair @ [first, second]: [Operator; 2]| {
            let Verdict { above, below, .. } = Verdict::new(&extensions, pair);
            PairFacts { first, second, above, below }
        };
        let minima = |budget| {
            Operator::SIX
                .map(|operator| (operator, Minimum::new(&extensions[operator], budget).value))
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
            inverse_gamma: extensions.problem.inverse_gamma(),
            operators: Object(Operator::SIX.map(facts).into()),
            comparisons: Operator::pairs().map(compare).collect(),
            minimum_by_budget: Object(
                (1..g.size()).map(|budget| (budget, Object(minima(budget).into()))).collect(),
            ),
        }
    }

    /// The report as indented JSON.
    pub fn to_json(&self) -> String {
        serde_json::to_string_pretty(self).unwrap_or_default()
    }
}
