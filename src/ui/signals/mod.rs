//! The state as signals, and all that follows from it: `Derived` and `Pictures` on the page's
//! thread, and `Answers` in a worker. Components get each from the context.

mod answers;
mod derived;
mod display;
mod exportables;
mod near_corners;
mod page;
mod pictures;
mod settled;

pub use answers::Answers;
pub use derived::Derived;
pub use display::Display;
pub use exportables::{ExportOptions, Exportable, Exportables};
pub use near_corners::NearCorners;
pub use page::Page;
pub use pictures::Pictures;
pub use settled::settled;
