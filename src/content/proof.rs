//! What is said of a proof, a counterexample or a search.
