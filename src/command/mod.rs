//! The command `convex-extensions`. Native only.

// What the subcommands share.
mod files;
mod input;
mod lines;
mod output;
mod point;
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

pub use arguments::run_command;
