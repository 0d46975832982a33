//! Many claims at once, each for every number of elements: the workbench's, and the Order tab's.

use leptos::prelude::*;

use super::claims::Claims;
use crate::analysis::Finding;
use crate::analysis::proof::{Claim, Class, Elements, Statement};
use crate::content::proof as sentences;
use crate::extension::OperatorId;
use crate::state::questions::OfClaim;
use crate::ui::memo::memo;
use crate::ui::signals::{Asker, Page};

/// A statement, and the class that it is about.
pub type Entry = (Statement, Class);

/// One worker takes a first look at every claim, so that none waits for another's long search.
#[derive(Clone, Copy)]
pub struct Survey {
    page: Page,
    first: Asker<OfClaim>,
    second: Asker<OfClaim>,
    /// The user's operators whose rule is being mended.
    broken: Signal<Vec<OperatorId>>,
}

/// Nothing for an operator that has just been removed.
fn claim(page: Page, (statement, class): Entry) -> Option<Claim> {
    let operators = page.operators().read();
    let exists = statement.operators().iter().all(|&id| operators.get(id).is_some());
    exists.then(|| Claim::new(statement, &operators).within(class).on(Elements::ALL))
}

/// Nothing until the worker has answered, and `Some(None)` if that settles nothing.
fn reply(asker: Asker<OfClaim>, claim: Claim) -> Option<Option<Finding>> {
    Some(match asker.reply(&OfClaim(claim, None))?.map(Result::transpose) {
        Ok(Some(answer)) => Finding::of(&answer),
        Ok(None) | Err(_) => Some(Finding::Undecided),
    })
}

impl Survey {
    pub fn new(page: Page, entries: Signal<Vec<Entry>>) -> Self {
        let claims = memo(move || {
            entries.get().into_iter().filter_map(|entry| claim(page, entry)).collect::<Vec<_>>()
        });
        let first = Asker::new(page, move || {
            claims.read().iter().map(|claim| OfClaim(claim.first_look(), None)).collect()
        });
        let unsettled = memo(move || {
            let mut claims = claims.get();
            claims.retain(|claim| reply(first, claim.first_look()) == Some(None));
            claims
        });
        let second = Asker::new(page, move || {
            unsettled.get().into_iter().map(|claim| OfClaim(claim, None)).collect()
        });
        let broken = page.watch(|state| {
            let own = state.document().operators.own().iter().map(|own| own.id);
            own.filter(|&id| state.in_force.broken_rule(&[id]).is_some()).collect()
        });
        Self { page, first, second, broken }
    }

    pub fn has_broken_rule(self, statement: Statement) -> bool {
        statement.operators().iter().any(|id| self.broken.read().contains(id))
    }

    /// Nothing, while it is being worked out.
    pub fn finding(self, entry: Entry) -> Option<Finding> {
        if self.has_broken_rule(entry.0) {
            return Some(Finding::Undecided);
        }
        let claim = claim(self.page, entry)?;
        match reply(self.first, claim.first_look())? {
            Some(finding) => Some(finding),
            None => reply(self.second, claim)?,
        }
    }
}

/// A sign, and its meaning.
pub fn look(finding: Option<&Finding>) -> (String, String) {
    let (sign, meaning) = match finding {
        Some(Finding::ProvedUpTo(limit)) => {
            return (format!("≤{limit}"), format!("proved on up to {limit} elements"));
        }
        Some(Finding::Proved) => ("✓", "proved"),
        Some(Finding::Refuted) => ("✗", "refuted"),
        Some(Finding::Open(_)) => ("?", "open"),
        Some(Finding::Undecided) => ("!", "could not be decided"),
        None => ("…", "being worked out"),
    };
    (sign.into(), meaning.into())
}

/// Shows what became of a claim, and leads to its proof or its counterexample.
#[component]
pub fn FindingButton(
    entry: Signal<Entry>,
    finding: Signal<Option<Finding>>,
    /// The class that goes without saying. A proof for another is marked.
    assumed: Signal<Class>,
) -> impl IntoView {
    let (page, claims): (Page, Claims) = (expect_context(), expect_context());
    let is_proved = move || finding.get() == Some(Finding::Proved);
    let look = memo(move || {
        if is_proved() && entry.get().1 != assumed.get() {
            ("(✓)".into(), format!("proved for {} functions", entry.get().1))
        } else {
            look(finding.read().as_ref())
        }
    });
    let name = move || {
        format!(
            "{}: {}",
            sentences::statement(entry.get().0, &page.operators().read()),
            look.get().1
        )
    };
    view! {
        <button
            type="button"
            class="finding"
            class:holds=is_proved
            aria-label=name
            title=name
            on:click=move |_| claims.open(entry.get_untracked())
        >
            {move || look.get().0}
        </button>
    }
}
