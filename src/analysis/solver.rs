//! The questions about one function's whole cube, as services.

use serde::{Deserialize, Serialize};

use super::verdict::Gaps;
use super::{LossVerdict, Minimum, Near, Neighbourhood, Report, Service, Verdict};
use crate::extension::{Extensions, OperatorId, Problem, built_in};
use crate::number::Rational;
use crate::set_function::{SetFunction, Subset};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub enum Question {
    Gaps([OperatorId; 2]),
    Compare([OperatorId; 2]),
    Corners([OperatorId; 2]),
    Neighbourhood([OperatorId; 2], Subset),
    Losses([OperatorId; 2]),
    MeanBelowClosure(OperatorId),
    Minima(OperatorId),
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Answer {
    Gaps(Box<Gaps>),
    Verdict(Box<Verdict>),
    /// In binary order.
    Corners(Vec<Near>),
    Neighbourhood(Box<Neighbourhood>),
    Losses(Box<LossVerdict>),
    Mean(Rational),
    /// For each budget from 1 to all the elements.
    Minima(Vec<Minimum>),
}

/// Answers questions, and keeps the last problem's cells for the next one.
#[derive(Default)]
pub struct Solver {
    extensions: Option<Extensions>,
}

impl Service for Solver {
    const NAME: &str = "solver";
    type Request = (Problem, Question);
    type Response = Answer;

    fn respond(&mut self, (problem, question): Self::Request) -> Answer {
        self.extensions.take_if(|extensions| extensions.problem != problem);
        let extensions = &*self.extensions.get_or_insert_with(|| Extensions::new(problem));
        match question {
            Question::Gaps(pair) => Answer::Gaps(Gaps::of(extensions, pair).into()),
            Question::Compare(pair) => Answer::Verdict(Verdict::new(extensions, pair).into()),
            Question::Corners(pair) => Answer::Corners(Near::every_corner(extensions, pair)),
            Question::Neighbourhood(pair, corner) => {
                Answer::Neighbourhood(Neighbourhood::new(extensions, pair, corner).into())
            }
            Question::Losses(pair) => Answer::Losses(LossVerdict::new(extensions, pair).into()),
            Question::MeanBelowClosure(operator) => {
                Answer::Mean(extensions[built_in::C].mean() - extensions[operator].mean())
            }
            Question::Minima(operator) => {
                let budgets = 1..=extensions.g().size();
                Answer::Minima(
                    budgets.map(|budget| Minimum::new(&extensions[operator], budget)).collect(),
                )
            }
        }
    }
}

/// Writes the report of a function as JSON, given the names of its elements and the reader's notes.
#[derive(Default)]
pub struct Reporter;

impl Service for Reporter {
    const NAME: &str = "reporter";
    type Request = (SetFunction, Vec<String>, Vec<String>);
    type Response = String;

    fn respond(&mut self, (g, elements, notes): Self::Request) -> String {
        Report::new(&g, &elements, &notes).to_json()
    }
}
