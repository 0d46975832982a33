//! Subsets, set functions, and their properties with witnesses.

pub mod floats;
mod function;
mod mobius;
mod names;
mod properties;
mod random;
mod subset;

pub use function::{MAX_ELEMENTS, SetFunction, SetFunctionError};
pub use names::{MAX_NAME_LENGTH, NameError, Names, is_unprintable};
pub use properties::{Inequality, Property};
pub use random::random_supermodular;
pub use subset::Subset;
