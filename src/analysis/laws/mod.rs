//! The mathematics as seeded property tests.

mod dominance;
mod minimisation;
mod operators;
