//! The work that is too slow for the page's own thread, as messages.

use serde::{Deserialize, Serialize};

use super::{Finding, Minimum, Query, Report, Verdict};
use crate::extension::{Extensions, Operator, Problem};
use crate::set_function::SetFunction;

/// Something to find out about a problem's whole cube.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Question {
    Compare([Operator; 2]),
    MeanBelowClosure(Operator),
    Minima(Operator),
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Task {
    Ask(Problem, Question),
    Search { query: Query, from: u64, to: u64 },
    Report { g: SetFunction, elements: Vec<String>, notes: Vec<String> },
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Answer {
    Verdict(Box<Verdict>),
    /// Written for reading, since the exact mean can run to thousands of digits.
    Mean(String),
    /// For each budget from 1 to all the elements.
    Minima(Vec<Minimum>),
    Finding(Finding),
    Report(String),
}

/// Does tasks, and keeps the last problem's cells for the next question.
#[derive(Default)]
pub struct Solver {
    extensions: Option<Extensions>,
}

impl Solver {
    pub fn solve(&mut self, task: Task) -> Answer {
        match task {
            Task::Ask(problem, question) => {
                self.extensions.take_if(|extensions| extensions.problem != problem);
                answer(self.extensions.get_or_insert_with(|| Extensions::new(problem)), question)
            }
            Task::Search { query, from, to } => Answer::Finding(query.try_candidates(from..to)),
            Task::Report { g, elements, notes } => {
                Answer::Report(Report::new(&g, &elements, &notes).to_json())
            }
        }
    }
}

fn answer(extensions: &Extensions, question: Question) -> Answer {
    match question {
        Question::Compare(pair) => Answer::Verdict(Verdict::new(extensions, pair).into()),
        Question::MeanBelowClosure(operator) => {
            Answer::Mean((extensions[Operator::C].mean() - extensions[operator].mean()).brief())
        }
        Question::Minima(operator) => Answer::Minima(
            (1..=extensions.g().size())
                .map(|budget| Minimum::new(&extensions[operator], budget))
                .collect(),
        ),
    }
}
