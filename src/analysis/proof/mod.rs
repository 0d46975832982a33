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
//! Those claims are about up to four elements. With [`Elements::ALL`] one is about any number:
//!
//! ```
//! use convex_extensions::proof::{Answer, Claim, Elements};
//!
//! let claim = Claim::dominance("J2".parse()?, "S".parse()?).on(Elements::ALL);
//! let Answer::Proved(proof) = claim.answer()? else { panic!("it is a theorem") };
//! assert!(proof.to_string().contains("= h(A−i) ≥ 0"));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! `docs/proofs.md` explains the method.

mod answer;
mod blocks;
mod candidates;
mod certificate;
mod check;
mod claim;
mod class;
mod derivation;
mod elements;
mod large;
mod linearity;
mod operand;
mod outcome;
mod search;
mod tester;

pub use super::checker::{CertificateError, check_certificate};
pub use answer::{Answer, Coverage, Proof, Refutation};
pub use claim::{Claim, ClaimError};
pub use class::Class;
pub use elements::Elements;
pub use operand::Operand;
pub use outcome::{Counterexample, Outcome};

pub(crate) use answer::Obstacle;
pub(crate) use blocks::{Blocks, Fact, Function, Quantity, SlopeProof, name};
pub(crate) use check::{At, Check, Inequality, Tested};
pub(crate) use claim::{Prover, Statement};
pub(crate) use class::{Split, extreme_functions};
pub(crate) use derivation::{Deriver, Reason, Step};
pub(crate) use linearity::shifts_with_modular_part;
