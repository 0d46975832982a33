//! The multilinear extension. It is curved, so it has values but no cells, and is no `Definition`.

use super::Look;
use crate::number::Rational;
use crate::set_function::{SetFunction, Subset};

/// A function that is drawn beside the operators, but not compared with them.
pub struct Reference {
    /// Its key in links, and its symbol on the page.
    pub key: &'static str,
    pub title: &'static str,
    pub look: Look,
}

pub const MULTILINEAR: Reference = Reference {
    key: "ML",
    title: "multilinear extension",
    look: Look { light: 0x6f6473, dark: 0xb9c3af, dashes: Some([2, 3]), slant: 0 },
};

/// The mean of g when each element i is drawn on its own with chance `point[i]`.
pub fn multilinear(g: &SetFunction, point: &[Rational]) -> Rational {
    let weighted = |subset: Subset| {
        point.iter().enumerate().fold(g[subset].clone(), |product, (element, chance)| {
            if subset.contains(element) {
                product * chance
            } else {
                product * (Rational::ONE - chance)
            }
        })
    };
    g.subsets().map(weighted).sum()
}
