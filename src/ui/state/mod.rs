//! Data flows one way: an edit changes the `Store`; `Derived` and `Pictures` follow from it on the
//! page's thread, and `Proofs` in the worker.

mod derived;
mod display;
mod pictures;
mod proofs;
mod search;
mod store;

pub use derived::Derived;
pub use display::Display;
pub use pictures::Pictures;
pub use proofs::Proofs;
pub use search::{Outcome, Search};
pub use store::{Dialog, Notice, Offer, Store};
