//! Claims about every function of a class: proved, refuted or left open.
//!
//! ```
//! use convex_extensions::Operator;
//! use convex_extensions::proof::{Claim, Operand, Outcome};
//!
//! // An operator with a price for each element is above margin rescaling,
//! let priced: Operand = "g(V)-g(V-i);g(i)".parse()?;
//! let claim = Claim::dominance(priced.clone(), Operator::M.into());
//! assert!(matches!(claim.decide()?, Outcome::Proved(_)));
//!
//! // but not above slack rescaling.
//! let claim = Claim::dominance(priced.clone(), Operator::S.into());
//! let Outcome::Refuted(found) = claim.decide()? else { panic!("three elements refute it") };
//! let (g, x) = (found.function(), found.point());
//! assert!(priced.evaluate(g, x)? < Operator::S.evaluate(g, x)?);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! `docs/proofs.md` explains the method.

mod candidates;
mod check;
mod claim;
mod class;
mod derivation;
mod linearity;
mod operand;
mod outcome;
mod refutation;

pub use claim::{Claim, ClaimError};
pub use class::Class;
pub use operand::Operand;
pub use outcome::{Counterexample, Coverage, Outcome, Proof};

pub(crate) use check::{Check, Inequality, Place, Tested};
pub(crate) use claim::{Prover, Statement};
pub(crate) use class::extreme_functions;
pub(crate) use derivation::{Deriver, Reason, Step};
pub(crate) use linearity::shifts_with_modular_part;
