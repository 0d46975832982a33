//! Claims about every function of a class: proved, refuted or left open.
//!
//! ```
//! use convex_extensions::Operator;
//! use convex_extensions::proof::{Answer, Claim, Operand};
//!
//! // An operator with a price for each element is above margin rescaling, on any number of elements,
//! let priced: Operand = "g(V)-g(V-i);g(i)".parse()?;
//! let claim = Claim::dominance(priced.clone(), Operator::M.into());
//! let Answer::Proved(proof) = claim.answer()? else { panic!("it is a theorem") };
//! assert!(proof.to_string().contains("= k − h(V) + h(V−i) ≥ 0"));
//!
//! // but not above slack rescaling.
//! let claim = Claim::dominance(priced.clone(), Operator::S.into());
//! let Answer::Refuted(found) = claim.answer()? else { panic!("three elements refute it") };
//! let (g, x) = (found.function().ok_or("it has more than four")?, found.point());
//! assert!(priced.evaluate(&g, x)? < Operator::S.evaluate(&g, x)?);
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
mod search;
mod tester;

pub use super::checker::{CertificateError, check_certificate};
pub use answer::{Answer, Coverage, Proof, Refutation};
pub use claim::{Claim, ClaimError};
pub use class::Class;
pub use elements::Elements;
pub use operand::Operand;

pub(crate) use answer::Obstacle;
pub(crate) use blocks::{
    Blocks, Case, Choice, Extrema, Fact, GOrH, MOST_CASES, Quantity, SlopeProof, name,
};
pub(crate) use check::{At, Check, Inequality, Tested};
pub(crate) use claim::Statement;
pub(crate) use class::{Split, extreme_functions};
pub(crate) use derivation::{Deriver, Lemma, Reason};
pub(crate) use linearity::shifts_with_modular_part;
