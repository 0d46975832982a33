//! Data flows one way: an edit changes the `Store`; `Derived` and `Pictures` follow from it on the
//! page's thread, and `Proofs` in the worker.
//!
//! A page has one of each for as long as it lives, so they are `&'static`: the hundreds of closures
//! that hold one then copy a pointer, not a struct.

mod derived;
mod display;
mod pictures;
mod proofs;
mod search;
mod store;

pub use derived::{Derived, DerivedParts};
pub use display::Display;
pub use pictures::{Pictures, PicturesParts};
pub use proofs::{Proofs, ProofsParts};
pub use search::{Outcome, Search};
pub use store::{Dialog, Notice, Offer, Store, StoreParts};
