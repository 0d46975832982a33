//! The ways in and out: import, export and links. `docs/formats.md` specifies them.

pub mod export;
pub mod import;
pub mod link;
pub mod points;
pub mod proof;
