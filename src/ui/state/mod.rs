//! Data flows one way: an edit changes the `Store`; `Derived` and `Pictures` follow from it on the
//! page's thread, and `Answers` in a worker. Components get each from the context.

mod answers;
mod derived;
mod display;
mod exportables;
mod pictures;
mod player;
mod shelf;
mod store;

pub use answers::Answers;
pub use derived::Derived;
pub use display::Display;
pub use exportables::{ExportOptions, Exportable, Exportables};
pub use pictures::Pictures;
pub use player::{Player, Playing};
pub use shelf::Shelf;
pub use store::{Checkpoint, Dialog, Notice, Offer, Store};
