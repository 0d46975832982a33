//! The settings that are one of a few.

/// One of a few settings, each with its key in links and its label on the page.
pub trait Choice: Copy + PartialEq + Send + Sync + 'static {
    const CHOICES: &[(Self, &str, &str)];

    fn key(self) -> &'static str {
        Self::CHOICES.iter().find(|(choice, ..)| *choice == self).map_or("", |(_, key, _)| key)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Layout {
    Overlay,
    Apart,
    Solids,
}

impl Choice for Layout {
    const CHOICES: &[(Self, &str, &str)] = &[
        (Self::Overlay, "overlay", "Overlay"),
        (Self::Apart, "apart", "Apart"),
        (Self::Solids, "solids", "Solids"),
    ];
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

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Tab {
    Probe,
    Order,
    Minimise,
    Search,
}

impl Choice for Tab {
    const CHOICES: &[(Self, &str, &str)] = &[
        (Self::Probe, "probe", "Probe"),
        (Self::Order, "order", "Order"),
        (Self::Minimise, "minimise", "Minimise"),
        (Self::Search, "search", "Search"),
    ];
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Picture {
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

impl Picture {
    pub const ALL: [Self; 3] = [Self::Surfaces, Self::Map, Self::Profile];
}

/// Which numbers the table shows and edits.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Entry {
    #[default]
    Values,
    BySize,
    Mobius,
}

impl Choice for Entry {
    const CHOICES: &[(Self, &str, &str)] = &[
        (Self::Values, "values", "Values"),
        (Self::BySize, "size", "By size"),
        (Self::Mobius, "mobius", "Möbius"),
    ];
}
