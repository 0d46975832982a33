use std::fmt;

/// The number that the chart of gaps runs along.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Along {
    Parameter(String),
    /// γ, as a multiple of its best value.
    Gamma,
}

impl Along {
    /// No parameter can have either of γ's names.
    pub fn named(name: &str) -> Self {
        if matches!(name, "gamma" | "γ") { Self::Gamma } else { Self::Parameter(name.into()) }
    }

    pub fn key(&self) -> &str {
        match self {
            Self::Parameter(name) => name,
            Self::Gamma => "gamma",
        }
    }
}

impl fmt::Display for Along {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(if *self == Self::Gamma { "γ/best" } else { self.key() })
    }
}
