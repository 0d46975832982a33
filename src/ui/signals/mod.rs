//! The state as signals, and all that follows from it: `Derived` and `Pictures` on the page's
//! thread, and `Answers` in a worker. Components get each from the context.

mod answers;
mod derived;
mod display;
mod exportables;
mod page;
mod pictures;

pub use answers::Answers;
pub use derived::Derived;
pub use display::Display;
pub use exportables::{ExportOptions, Exportable, Exportables};
pub use page::Page;
pub use pictures::Pictures;
