//! The experiment's pictures.
