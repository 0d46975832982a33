//! A proof as LaTeX.
