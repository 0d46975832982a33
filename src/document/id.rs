use std::fmt;
use std::num::ParseIntError;
use std::str::FromStr;

use fastrand::Rng;
use serde::{Deserialize, Serialize};

/// What a piece of work, a lesson or a step is known by, however it changes.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct Id(u64);

impl Id {
    /// Tabs cannot agree on a counter, and 48 random bits do not meet.
    pub fn random(random: &mut Rng) -> Self {
        Self(random.u64(1 << 44..1 << 48))
    }

    /// The id of a step that came from a file or a link.
    pub fn of_position(position: usize) -> Self {
        Self(position as u64)
    }
}

impl fmt::Display for Id {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

impl FromStr for Id {
    type Err = ParseIntError;

    fn from_str(text: &str) -> Result<Self, ParseIntError> {
        text.parse().map(Self)
    }
}
