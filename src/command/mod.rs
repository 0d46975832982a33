//! The command `convex-extensions`, whose parts the examples also call. Native only.

// What the subcommands share.
mod input;
mod lines;
mod output;
mod progress;
mod question;
mod render;

// The subcommands.
mod check;
mod compare;
mod eval;
mod exemplars;
mod figure;
mod minimise;
mod open;
mod pieces;
mod prove;
mod report;
mod sweep;

mod arguments;
mod opening_view;

pub use arguments::main;
pub use exemplars::{ColumnList, Exemplars};
pub use input::Input;
pub use opening_view::opening_view;
pub use prove::Prove;
