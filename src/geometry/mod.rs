//! Exact points, affine functions and convex polytopes. Knows nothing of sets.

mod affine;
mod boundary;
mod coincidence;
mod cone;
mod double_description;
mod faces;
mod gap;
mod integers;
mod overlay;
mod piecewise;
mod point;
mod polytope;
mod volume;

pub use affine::{Affine, Embedding};
pub use boundary::{boundary, components, unpaired};
pub use coincidence::{Facet, facets};
pub use cone::{Cone, Vector};
pub use gap::Gap;
pub use overlay::{Comparison, highest};
pub use piecewise::{Bound, Piecewise};
pub use point::{Point, Vertex};
pub use polytope::Polytope;
pub use volume::Share;
