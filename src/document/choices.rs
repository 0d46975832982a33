//! The settings that are one of a few.

use crate::analysis::proof::Class;
use crate::extension::Domain;

/// One of a few settings, each with its key in links and its label on the page.
pub trait Choice: Copy + PartialEq + Send + Sync + 'static {
    const CHOICES: &[(Self, &str, &str)];

    fn all() -> impl Iterator<Item = Self> + Clone {
        Self::CHOICES.iter().map(|(choice, ..)| *choice)
    }

    fn with_key(key: &str) -> Option<Self> {
        Self::all().find(|choice| choice.key() == key)
    }

    fn key(self) -> &'static str {
        entry(self).1
    }

    fn label(self) -> &'static str {
        entry(self).2
    }
}

fn entry<T: Choice>(choice: T) -> (T, &'static str, &'static str) {
    *T::CHOICES.iter().find(|entry| entry.0 == choice).expect("every choice is listed")
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Layout {
    Overlay,
    Apart,
    Gap,
    Solids,
    Atlas,
    Loss,
}

impl Choice for Layout {
    const CHOICES: &[(Self, &str, &str)] = &[
        (Self::Overlay, "overlay", "Overlay"),
        (Self::Apart, "apart", "Apart"),
        (Self::Gap, "gap", "Gap"),
        (Self::Solids, "solids", "Solids"),
        (Self::Atlas, "atlas", "Atlas"),
        (Self::Loss, "loss", "As a loss"),
    ];
}

impl Layout {
    /// One element has only a profile, and solids and the atlas need a cube.
    pub fn exists_for(self, elements: usize) -> bool {
        match self {
            Self::Overlay | Self::Loss => true,
            Self::Apart | Self::Gap => elements > 1,
            Self::Solids | Self::Atlas => elements > 2,
        }
    }

    pub fn domain(self) -> Domain {
        if self == Self::Loss { Domain::Margins } else { Domain::Cube }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum MapMode {
    Pair,
    Highest,
}

impl Choice for MapMode {
    const CHOICES: &[(Self, &str, &str)] =
        &[(Self::Pair, "pair", "The pair"), (Self::Highest, "highest", "All drawn")];
}

/// What the 3D view draws only when it is asked to.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Extra {
    Floor,
    HiddenEdges,
    Stripes,
}

impl Choice for Extra {
    const CHOICES: &[(Self, &str, &str)] = &[
        (Self::Floor, "floor", "The map on the floor"),
        (Self::HiddenEdges, "edges", "Hidden edges"),
        (Self::Stripes, "stripes", "Stripes where surfaces coincide"),
    ];
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Tab {
    Explore,
    Order,
    Minimise,
    Prove,
    Experiment,
}

impl Choice for Tab {
    const CHOICES: &[(Self, &str, &str)] = &[
        (Self::Explore, "probe", "Explore"),
        (Self::Order, "order", "Order"),
        (Self::Minimise, "minimise", "Minimise"),
        (Self::Prove, "search", "Prove"),
        (Self::Experiment, "experiment", "Experiment"),
    ];
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub enum Picture {
    #[default]
    Surfaces,
    Map,
    Profile,
}

impl Choice for Picture {
    const CHOICES: &[(Self, &str, &str)] = &[
        (Self::Surfaces, "surfaces", "Surfaces"),
        (Self::Map, "map", "Map"),
        (Self::Profile, "profile", "Profile"),
    ];
}

/// Which numbers the table shows and edits.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Entry {
    #[default]
    Values,
    BySize,
    Mobius,
    Formula,
}

impl Choice for Entry {
    const CHOICES: &[(Self, &str, &str)] = &[
        (Self::Values, "values", "Values"),
        (Self::BySize, "size", "By size"),
        (Self::Mobius, "mobius", "Möbius"),
        (Self::Formula, "formula", "Formula"),
    ];
}

impl Choice for Class {
    const CHOICES: &[(Self, &str, &str)] = &[
        (Self::Supermodular, "supermodular", "supermodular"),
        (Self::NonNegative, "non-negative", "non-negative supermodular"),
        (Self::Increasing, "increasing", "increasing"),
    ];
}
