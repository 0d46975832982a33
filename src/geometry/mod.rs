//! Exact numbers, points, affine functions and convex polytopes. Knows nothing of sets.

mod affine;
mod boundary;
mod coincidence;
mod faces;
mod integers;
mod notation;
mod numeral;
mod overlay;
mod piecewise;
mod point;
mod polytope;
mod rational;
mod sorting;
mod volume;

pub use affine::{Affine, Embedding};
pub use boundary::{boundary, components, unpaired};
pub use coincidence::{Facet, facets};
pub use numeral::{MAX_DIGITS, NumberError};
pub use overlay::{Comparison, Gap, Region, highest};
pub use piecewise::{Bound, Cell, Piecewise};
pub use point::{Point, Vertex};
pub use polytope::Polytope;
pub use rational::Rational;
pub use sorting::{Sorting, grouped};
pub use volume::Share;
