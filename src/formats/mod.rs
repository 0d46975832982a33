//! The ways in and out: import, export, links and lessons. `docs/formats.md` specifies them.

pub mod backup;
pub mod experiment;
pub mod export;
pub mod figure;
pub mod fragment;
pub mod handout;
pub mod import;
pub mod lesson;
pub mod link;
pub mod markup;
pub mod points;
pub mod proof;
pub mod qr;
pub mod seal;
pub mod stored;
