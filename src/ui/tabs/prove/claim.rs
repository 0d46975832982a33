//! A claim about the compared pair, and its answer, which follows every change.

use leptos::prelude::*;

use super::functions::Values;
use super::proof::ProofView;
use crate::analysis::proof::{Claim, ClaimError, Class, Counterexample, Outcome, Statement};
use crate::content::proof as sentences;
use crate::document::{ClaimSettings, Tab};
use crate::extension::OperatorId;
use crate::state::questions::OfClaim;
use crate::state::{Message, ViewChange};
use crate::ui::memo::memo;
use crate::ui::signals::{Asker, Page};
use crate::ui::widgets::{Button, PairSelect, Select, labelled, sizes};

/// The prover's answer, or why its worker failed.
type Reply = Result<Result<Option<Outcome>, ClaimError>, String>;

/// The reply to the current question, once it is in.
fn reply_to(page: Page, question: Signal<Option<OfClaim>>) -> Signal<Option<Reply>> {
    let asker = Asker::new(page, move || question.get().into_iter().collect());
    memo(move || asker.reply(&question.get()?))
}

#[derive(Clone, Copy)]
pub struct Claims {
    page: Page,
    form: Signal<ClaimSettings>,
    claim: Signal<Claim>,
    /// The counterexample after which another was asked for, with its claim.
    passed: RwSignal<Option<(Claim, Counterexample)>>,
    last: Signal<Option<Counterexample>>,
    reply: Signal<Option<Reply>>,
    /// The error in a rule of the claim, which is then not asked.
    broken_rule: Signal<Option<String>>,
    /// An operator that is proved to be the higher, and is no extension of some function of the class.
    false_winner: Signal<Option<OperatorId>>,
}

impl Claims {
    pub fn new(page: Page) -> Self {
        let form = page.select(|view| view.claim);
        let claim = memo(move || {
            let (ClaimSettings { is_extension, class, elements }, pair) =
                (form.get(), page.view().read().pair);
            let statement = if is_extension {
                Statement::Extension(pair[0])
            } else {
                Statement::Dominance(pair)
            };
            Claim { class, elements, ..Claim::new(statement, &page.operators().read()) }
        });
        let passed = RwSignal::new(None::<(Claim, Counterexample)>);
        let last = memo(move || {
            passed.get().filter(|(about, _)| *about == *claim.read()).map(|(_, last)| last)
        });
        let is_open = page.select(|view| view.tab == Tab::Prove);
        let broken_rule = page.watch(|state| {
            let view = &state.document().view;
            state.broken_rule(if view.claim.is_extension { &view.pair[..1] } else { &view.pair })
        });
        let is_asked = move || is_open.get() && broken_rule.read().is_none();
        let reply =
            reply_to(page, memo(move || is_asked().then(|| OfClaim(claim.get(), last.get()))));
        let winner = memo(move || match (reply.get()?, claim.read().statement) {
            (Ok(Ok(Some(Outcome::Proved(_)))), Statement::Dominance([higher, _])) => Some(higher),
            _ => None,
        });
        let is_extension = reply_to(
            page,
            memo(move || {
                Some(OfClaim(
                    Claim { statement: Statement::Extension(winner.get()?), ..claim.get() },
                    None,
                ))
            }),
        );
        let false_winner = memo(move || {
            let is_refuted = matches!(is_extension.get(), Some(Ok(Ok(Some(Outcome::Refuted(_))))));
            if is_refuted { winner.get() } else { None }
        });
        Self { page, form, claim, passed, last, reply, broken_rule, false_winner }
    }

    /// Goes to the Prove tab, with this claim on up to four elements.
    pub fn open(self, statement: Statement, class: Class) {
        self.passed.set(None);
        self.page.change_view(ViewChange::Prove(statement, class));
    }

    /// The last one stays while the next is sought, and if there is none.
    fn counterexample(self) -> Option<Counterexample> {
        match self.reply.get() {
            Some(Ok(Ok(Some(Outcome::Refuted(found))))) => Some(found),
            _ if self.broken_rule.read().is_some() => None,
            _ => self.last.get(),
        }
    }
}

#[component]
pub fn ClaimForm() -> impl IntoView {
    let claims @ Claims { page, form, .. } = expect_context();
    let set = move |settings| page.change_view(ViewChange::Claim(settings));
    let kinds = vec![(false, "is at or above".to_string()), (true, "is an extension".into())];
    view! {
        <section aria-label="Claim">
            <h2>"Prove or refute"</h2>
            <div class="row claim" class:single=move || form.read().is_extension>
                <PairSelect
                    names=["First operator of the claim", "Second operator of the claim"]
                    pair=page.select(|view| view.pair)
                    on_change=move |pair| page.change_view(ViewChange::Compare(pair))
                >
                    <Select
                        name="What is claimed"
                        options=kinds
                        value=memo(move || form.read().is_extension)
                        on_change=move |is_extension| set(ClaimSettings { is_extension, ..form.get_untracked() })
                    />
                </PairSelect>
            </div>
            <div class="row">
                "for every"
                <Select
                    name="Class of the claim"
                    options=labelled()
                    value=memo(move || form.read().class)
                    on_change=move |class| set(ClaimSettings { class, ..form.get_untracked() })
                />
                "g"
                <span class="together">
                    "on up to"
                    <Select
                        name="Most elements of the claim"
                        options=sizes()
                        value=memo(move || form.read().elements)
                        on_change=move |elements| set(ClaimSettings { elements, ..form.get_untracked() })
                    />
                    "elements."
                </span>
            </div>
            <Answer claims />
        </section>
    }
}

#[component]
fn Answer(claims: Claims) -> impl IntoView {
    let Claims { claim, reply, broken_rule, false_winner, .. } = claims;
    let found = memo(move || claims.counterexample());
    let summary = memo(move || match (found.get(), reply.get()) {
        _ if broken_rule.read().is_some() => ("Refused", broken_rule.get().unwrap_or_default()),
        (_, Some(Err(error))) => (
            "Failed",
            format!("The background computation failed: {error}. Your next change will try again."),
        ),
        (Some(found), _) => ("Refuted", sentences::refutation(&claim.read(), &found)),
        (_, Some(Ok(Ok(Some(Outcome::Proved(proof)))))) => ("Proved", proof.theorem() + "."),
        (_, Some(Ok(Ok(Some(Outcome::Open(coverage)))))) => {
            ("Open", sentences::open(&claim.read(), &coverage))
        }
        (_, Some(Ok(Err(error)))) => ("Refused", format!("{error}.")),
        (None, _) => ("Working", "Testing the generators, then searching…".into()),
    });
    let proof = move || match reply.get()? {
        Ok(Ok(Some(Outcome::Proved(proof)))) => Some(view! { <ProofView proof /> }),
        _ => None,
    };
    view! {
        <div class="answer" data-result=move || summary.read().0.to_lowercase()>
            <p data-testid="proof-status" role="status" aria-busy=move || (summary.read().0 == "Working" || found.read().is_some() && reply.read().is_none()).to_string()>
                <strong>{move || summary.read().0} ". "</strong>
                {move || summary.get().1}
            </p>
            <p class="remark">
                {move || false_winner.get().map(|id| sentences::false_winner(id, &claim.read().operators))}
            </p>
            {proof}
            <Show when=move || found.read().is_some()>
                <Refutation claims found />
            </Show>
        </div>
    }
}

#[component]
fn Refutation(claims: Claims, found: Signal<Option<Counterexample>>) -> impl IntoView {
    let Claims { page, claim, passed, reply, .. } = claims;
    let show = move || {
        if let Some(Counterexample { function, point, .. }) = found.get_untracked() {
            let pair = page.view().read_untracked().pair;
            page.send(Message::OpenFunction(function, Some((pair, point))));
        }
    };
    let another =
        move || passed.set(found.get_untracked().map(|last| (claim.get_untracked(), last)));
    let end = memo(move || match reply.get()? {
        Ok(Ok(None)) => Some("The search has no further one.".to_string()),
        Ok(Err(error)) => Some(format!("The search ends here: {error}.")),
        _ => None,
    });
    view! {
        {move || found.get().map(|found| view! { <Values g=found.function /> })}
        <div class="row">
            <Button label="Show it" class="primary" on_press=show />
            <Button
                label="Another"
                on_press=another
                disabled=memo(move || reply.read().is_none() || end.read().is_some())
            />
            <span class="caption">{end}</span>
        </div>
    }
}
