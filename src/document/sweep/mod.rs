//! The pair's gaps along one parameter, or along γ.

mod changes;
mod plan;

#[cfg(test)]
mod tests;

use serde::{Deserialize, Serialize};

use super::parameters::SettingError;
use super::{Along, Document};
use crate::analysis::proof::Class;
use crate::analysis::{Gaps, Relation};
use crate::extension::{Extensions, built_in};
use crate::formula::Setting;
use crate::number::Rational;
use crate::set_function::Property;
use crate::sorting::Arrange;
pub use changes::{Change, Fact};

/// A document as a function of one number. It is the same for each value of that number.
#[derive(Clone, Debug, PartialEq)]
pub struct Sweep {
    /// Of its view, only the pair, the class and what it runs along.
    pub document: Document,
    pub along: Along,
    pub range: [Rational; 2],
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Sample {
    pub value: Rational,
    /// A hole has its reason.
    pub outcome: Result<Measured, String>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Measured {
    /// The most by which each of the pair is higher.
    pub gaps: [Rational; 2],
    pub are_extensions: [bool; 2],
    /// Whether g has each of the sweep's `properties`.
    pub properties: Vec<bool>,
    /// Whether g is a formula's values with their irrational terms rounded.
    pub is_rounded: bool,
}

impl Measured {
    pub fn relation(&self) -> Relation {
        Relation::of_gaps(&self.gaps[0], &self.gaps[1])
    }
}

impl Document {
    /// Its parameters that are in use, and γ if that moves one of the pair.
    pub fn variables(&self) -> Vec<Along> {
        let names = self.table.parameters.iter().map(|parameter| parameter.name.clone());
        let has_gamma = self.view.pair.iter().any(|&id| self.operators.follows_gamma(id));
        let used = names.filter(|name| self.uses_parameter(name)).map(Along::Parameter);
        used.chain(has_gamma.then_some(Along::Gamma)).collect()
    }

    fn index_of(&self, along: &Along) -> Option<usize> {
        self.table.parameters.iter().position(|parameter| parameter.name == along.key())
    }

    pub fn value_of(&self, along: &Along) -> Option<&Rational> {
        match along {
            Along::Gamma => Some(&self.operators.gamma_scale),
            Along::Parameter(_) => Some(&self.table.parameters[self.index_of(along)?].value),
        }
    }

    /// `along` must be γ, with a positive value, or one of the parameters.
    fn with_value(&self, along: &Along, value: Rational) -> Result<Self, SettingError> {
        if let Some(index) = self.index_of(along) {
            return self.with_setting(index, Setting::Value, value);
        }
        let mut changed = self.clone();
        changed.operators.gamma_scale = value;
        Ok(changed)
    }
}

impl Sweep {
    /// What γ's slider reaches, as multiples of the best γ.
    pub fn gamma_range() -> [Rational; 2] {
        [Rational::new(1, 10), Rational::from(2)]
    }

    /// Nothing, if the document has no such parameter.
    pub fn new(source: &Document, along: Along) -> Option<Self> {
        let value = source.value_of(&along)?.clone();
        let range = match source.table.parameters.named(along.key()) {
            Some(parameter) => [parameter.least.clone(), parameter.most.clone()],
            None => {
                let [least, most] = Self::gamma_range();
                [least.min(value.clone()), most.max(value)]
            }
        };
        let mut document = Document::new(source.table.clone());
        document.operators = source.operators.clone();
        document.view.compare(source.view.pair);
        (document.view.claim.class, document.view.sweep) =
            (source.view.claim.class, Some(along.clone()));
        // The present value is dropped, so that moving it asks for no new samples.
        let first = plan::grid(&range).find_map(|value| document.with_value(&along, value).ok());
        document = first.unwrap_or(document);
        document.table.follow(Some(source.table.slider_notation()));
        Some(Self { document, along, range })
    }

    /// The one that the view has open.
    pub fn of(document: &Document) -> Option<Self> {
        Self::new(document, document.view.sweep.clone()?)
    }

    /// The classes that the pair are meant for.
    pub fn properties(&self) -> Vec<Property> {
        let view = &self.document.view;
        let has = |id| view.pair.contains(&id);
        let is_plain = has(built_in::S_PLUS) || has(built_in::M_PLUS);
        let wanted = [
            (Property::Supermodular, true),
            (Property::Submodular, has(built_in::L)),
            (Property::Increasing, is_plain || view.claim.class == Class::Increasing),
            (Property::NonNegative, view.claim.class == Class::NonNegative),
        ];
        wanted
            .into_iter()
            .filter_map(|(property, is_wanted)| is_wanted.then_some(property))
            .collect()
    }

    /// The operators at one value, and whether g is rounded there.
    fn extensions_at(&self, value: &Rational) -> Result<(Extensions, bool), String> {
        let document = self.document.with_value(&self.along, value.clone());
        let document = document.map_err(|error| error.to_string())?;
        let extensions = Extensions::new(document.problem());
        for id in document.view.pair {
            if let Some(undefined) = extensions.undefined(id) {
                let cause = undefined.explain(&document.table.names);
                return Err(format!("{} is undefined: {cause}", extensions.symbol(id)));
            }
        }
        Ok((extensions, document.table.is_rounded))
    }

    /// Exact, over the whole cube. `value` lies in the range.
    pub fn sample(&self, value: Rational) -> Sample {
        let pair = self.document.view.pair;
        let outcome = self.extensions_at(&value).map(|(extensions, is_rounded)| {
            let Gaps { above, below, .. } = Gaps::of(&extensions, pair);
            Measured {
                gaps: [above.gap, below.gap],
                are_extensions: pair.map(|id| extensions.miss(id).is_none()),
                properties: self.properties().iter().map(|it| it.holds(extensions.g())).collect(),
                is_rounded,
            }
        });
        Sample { value, outcome }
    }

    /// All the samples that the chart wants, at once.
    pub fn run(&self) -> Vec<Sample> {
        let mut samples = Vec::new();
        while let wanted @ [_, ..] = &self.next_values(&samples)[..] {
            samples.extend(wanted.iter().map(|value| self.sample(value.clone())));
            samples.arrange_by(|a, b| a.value.cmp(&b.value));
        }
        samples
    }
}
