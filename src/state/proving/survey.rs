//! Many claims at once. One worker takes a first look at each, so that none waits for another's
//! long search.

use crate::analysis::proof::{Claim, Class, Statement};
use crate::content::proof::{Finding, Surveyor};
use crate::document::Tab;
use crate::state::InForce;
use crate::state::scheduler::{Job, Question, Scheduler};
use crate::text::Phrase;

#[derive(Clone, Debug, PartialEq)]
pub struct Surveyed {
    pub statement: Statement,
    pub class: Class,
    pub finding: Finding,
}

/// What is known so far of the open tab's claims.
#[derive(Clone, Default, PartialEq)]
pub struct Findings(Vec<Surveyed>);

impl Findings {
    pub fn of(&self, statement: Statement, class: Class) -> Surveyed {
        let known = self.0.iter().find(|one| (one.statement, one.class) == (statement, class));
        known.cloned().unwrap_or(Surveyed { statement, class, finding: Finding::Working })
    }

    pub fn is_busy(&self) -> bool {
        self.0.iter().any(|one| one.finding == Finding::Working)
    }

    /// Why the first that is open is so.
    pub fn first_open(&self) -> Option<&Phrase> {
        self.0.iter().find_map(|one| match &one.finding {
            Finding::Open(reason) => Some(reason),
            _ => None,
        })
    }
}

/// A claim, and the tab that shows it.
#[derive(Clone, PartialEq)]
struct InBrief(Claim, Tab);

impl Question for InBrief {
    type Service = Surveyor;
    type Answer = Option<Finding>;

    fn request(&self, _: Option<&Self::Answer>, _: Option<&Self>) -> Claim {
        self.0.clone()
    }

    fn file(&self, so_far: &mut Option<Self::Answer>, finding: Self::Answer) -> bool {
        *so_far = Some(finding);
        true
    }

    /// A tab's findings outlast a visit to another.
    fn is_related(&self, other: &Self) -> bool {
        self.1 != other.1
    }
}

#[derive(Default)]
pub struct Survey {
    first: Scheduler<InBrief>,
    second: Scheduler<InBrief>,
}

/// Nothing if the answer is in, and settles nothing.
fn finding(scheduler: &Scheduler<InBrief>, question: &InBrief) -> Option<Finding> {
    if scheduler.failure(question).is_some() {
        return Some(Finding::Undecided);
    }
    scheduler.answer(question).cloned().unwrap_or(Some(Finding::Working))
}

impl Survey {
    pub fn schedulers(&mut self) -> [&mut dyn Job; 2] {
        [&mut self.first, &mut self.second]
    }

    /// Asks the claims, and gives what is known of each so far.
    pub fn ask(&mut self, claims: Vec<Claim>, in_force: &InForce) -> Findings {
        let tab = in_force.document.view.tab;
        let (mut first_looks, mut unsettled, mut surveyed) = (Vec::new(), Vec::new(), Vec::new());
        for claim in claims {
            let Claim { statement, class, .. } = claim;
            let mut found = Some(Finding::Withheld);
            if in_force.broken_rule(statement.operators()).is_none() {
                let first_look = InBrief(claim.first_look(), tab);
                found = finding(&self.first, &first_look);
                first_looks.push(first_look);
            }
            if found.is_none() {
                let whole = InBrief(claim, tab);
                found = finding(&self.second, &whole);
                unsettled.push(whole);
            }
            surveyed.push(Surveyed {
                statement,
                class,
                finding: found.unwrap_or(Finding::Undecided),
            });
        }
        self.first.want(first_looks);
        self.second.want(unsettled);
        Findings(surveyed)
    }
}
