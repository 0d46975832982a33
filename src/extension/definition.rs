use std::cmp::Ordering;
use std::fmt;
use std::str::FromStr;

use itertools::Itertools;
use serde::{Deserialize, Deserializer, Serialize, Serializer, de};

use super::built_in::{BUILT_IN, OWN_SLOTS};
use crate::formula::Slopes;

/// All that there is to an operator. Its values, formula, workings and proofs follow from `rule`.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Definition {
    pub id: OperatorId,
    /// What the page calls it, such as `J₁`.
    pub symbol: String,
    /// The symbol in LaTeX's maths mode. A user's name has none: it is set as text.
    pub latex: Option<String>,
    pub title: String,
    pub look: Look,
    pub rule: Rule,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Rule {
    /// The maximum of one plane for each subset A, through A's corner at height g(A).
    Planes {
        slopes: Slopes,
        /// Whether `k` is the 1/γ that the user chose, and not the best.
        follows_gamma: bool,
    },
    /// The lower convex hull of the corner values.
    ConvexClosure,
    /// Their upper convex hull.
    ConcaveClosure,
    /// One plane for each order of the coordinates.
    Lovasz,
    /// The maximum of the operators that the user chose.
    Maximum,
}

/// How an operator is drawn. Colour is never the only cue.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Look {
    /// Its colour in the light theme, as 0xRRGGBB.
    pub light: u32,
    pub dark: u32,
    /// The lengths of a curve's dashes and gaps, in pixels.
    pub dashes: Option<[u8; 2]>,
    /// The angle of a region's hatching, in degrees.
    pub slant: u8,
}

impl Look {
    /// A style that gives an element this colour as `--op`, in either theme.
    pub fn css(self) -> String {
        format!("--on-light: #{:06x}; --on-dark: #{:06x}", self.light, self.dark)
    }
}

impl Definition {
    /// An operator of the user's, in one of the slots for those.
    pub fn own(id: OperatorId, name: &str, slopes: Slopes) -> Self {
        Self {
            id,
            symbol: name.into(),
            latex: None,
            title: "your own operator".into(),
            look: id.look(),
            rule: Rule::Planes { slopes, follows_gamma: false },
        }
    }

    /// Its two rules, if it is of the plane family.
    pub fn slopes(&self) -> Option<&Slopes> {
        if let Rule::Planes { slopes, .. } = &self.rule { Some(slopes) } else { None }
    }
}

/// An operator's key in links, such as `S+` or `U1`. Ids sort as the page lists them.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct OperatorId(pub(super) &'static str);

impl OperatorId {
    /// The built-in operators, then the slots for the user's own.
    fn all() -> impl Iterator<Item = (Self, Look)> {
        BUILT_IN.iter().map(|definition| (definition.id, definition.look)).chain(OWN_SLOTS)
    }

    fn entry(self) -> (usize, Look) {
        let found = Self::all().find_position(|(id, _)| *id == self);
        found
            .map(|(position, (_, look))| (position, look))
            .expect("every id has a definition or a slot")
    }

    pub fn key(self) -> &'static str {
        self.0
    }

    pub fn look(self) -> Look {
        self.entry().1
    }

    /// The slots for the user's own operators.
    pub fn own() -> impl Iterator<Item = Self> + Clone {
        OWN_SLOTS.into_iter().map(|(id, _)| id)
    }

    pub fn is_own(self) -> bool {
        Self::own().contains(&self)
    }
}

impl Ord for OperatorId {
    fn cmp(&self, other: &Self) -> Ordering {
        self.entry().0.cmp(&other.entry().0)
    }
}

impl PartialOrd for OperatorId {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl fmt::Display for OperatorId {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.0)
    }
}

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("“{0}” is not an operator; use one of {keys}", keys = OperatorId::all().map(|(id, _)| id).join(", "))]
pub struct UnknownId(String);

impl FromStr for OperatorId {
    type Err = UnknownId;
    fn from_str(key: &str) -> Result<Self, UnknownId> {
        let found = Self::all().map(|(id, _)| id).find(|id| id.0 == key);
        found.ok_or_else(|| UnknownId(key.chars().take(20).collect()))
    }
}

impl Serialize for OperatorId {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_str(self.0)
    }
}

impl<'de> Deserialize<'de> for OperatorId {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        String::deserialize(deserializer)?.parse().map_err(de::Error::custom)
    }
}
