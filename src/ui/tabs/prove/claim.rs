//! A claim about the compared pair, and its answer, which follows every change.

use leptos::prelude::*;

use super::functions::{Values, load};
use super::job::{Reply, reply_to};
use super::proof::ProofView;
use crate::analysis::proof::{Claim, Class, Counterexample, Outcome, Prover, Statement};
use crate::content::proof as sentences;
use crate::document::{ClaimSettings, Tab};
use crate::extension::OperatorId;
use crate::set_function::MAX_ELEMENTS;
use crate::ui::memo::memo;
use crate::ui::state::Store;
use crate::ui::widgets::{Button, PairSelect, Select, labelled, sizes};

#[derive(Clone, Copy)]
pub struct Claims {
    store: Store,
    form: Signal<ClaimSettings>,
    claim: Signal<Claim>,
    /// The counterexample after which another was asked for, with its claim.
    passed: RwSignal<Option<(Claim, Counterexample)>>,
    last: Signal<Option<Counterexample>>,
    reply: Signal<Option<Reply<Prover>>>,
    /// An operator that is proved to be the higher, and is no extension of some function of the class.
    false_winner: Signal<Option<OperatorId>>,
}

impl Claims {
    pub fn new(store: Store) -> Self {
        let form = store.select(|view| view.claim);
        let claim = memo(move || {
            let (ClaimSettings { is_extension, class, elements }, pair) =
                (form.get(), store.view().read().pair);
            let statement = if is_extension {
                Statement::Extension(pair[0])
            } else {
                Statement::Dominance(pair)
            };
            Claim { class, elements, ..Claim::new(statement, &store.operators().read()) }
        });
        let passed = RwSignal::new(None::<(Claim, Counterexample)>);
        let last = memo(move || {
            passed.get().filter(|(about, _)| *about == *claim.read()).map(|(_, last)| last)
        });
        let is_open = store.select(|view| view.tab == Tab::Prove);
        let request = memo(move || is_open.get().then(|| (claim.get(), last.get())));
        let reply = reply_to::<Prover>(request);
        let winner = memo(move || match (reply.get()?, claim.read().statement) {
            (Ok(Ok(Some(Outcome::Proved(_)))), Statement::Dominance([higher, _])) => Some(higher),
            _ => None,
        });
        let is_extension = reply_to::<Prover>(memo(move || {
            Some((Claim { statement: Statement::Extension(winner.get()?), ..claim.get() }, None))
        }));
        let false_winner = memo(move || {
            winner
                .get()
                .filter(|_| matches!(is_extension.get(), Some(Ok(Ok(Some(Outcome::Refuted(_)))))))
        });
        Self { store, form, claim, passed, last, reply, false_winner }
    }

    /// Goes to the Prove tab, with this claim on up to four elements.
    pub fn open(self, statement: Statement, class: Class) {
        let is_extension = matches!(statement, Statement::Extension(_));
        self.passed.set(None);
        self.store.update_view(|view| {
            view.compare(match statement {
                Statement::Dominance(pair) => pair,
                Statement::Extension(id) => [id, view.pair[usize::from(view.pair[1] != id)]],
            });
            view.claim = ClaimSettings { is_extension, class, elements: MAX_ELEMENTS };
            view.tab = Tab::Prove;
        });
    }

    /// The last one stays while the next is sought, and if there is none.
    fn counterexample(self) -> Option<Counterexample> {
        match self.reply.get() {
            Some(Ok(Ok(Some(Outcome::Refuted(found))))) => Some(found),
            _ => self.last.get(),
        }
    }
}

#[component]
pub fn ClaimForm() -> impl IntoView {
    let claims @ Claims { store, form, .. } = expect_context();
    let kinds = vec![(false, "is at or above".to_string()), (true, "is an extension".into())];
    view! {
        <section aria-label="Claim">
            <h2>"Prove or refute"</h2>
            <div class="row claim" class:single=move || form.read().is_extension>
                <PairSelect
                    names=["First operator of the claim", "Second operator of the claim"]
                    pair=store.select(|view| view.pair)
                    on_change=move |pair| store.update_view(|view| view.compare(pair))
                >
                    <Select
                        name="What is claimed"
                        options=kinds
                        value=memo(move || form.read().is_extension)
                        on_change=move |is_extension| store.update_view(|view| view.claim.is_extension = is_extension)
                    />
                </PairSelect>
            </div>
            <div class="row">
                "for every"
                <Select
                    name="Class of the claim"
                    options=labelled()
                    value=memo(move || form.read().class)
                    on_change=move |class| store.update_view(|view| view.claim.class = class)
                />
                "g"
                <span class="together">
                    "on up to"
                    <Select
                        name="Most elements of the claim"
                        options=sizes()
                        value=memo(move || form.read().elements)
                        on_change=move |elements| store.update_view(|view| view.claim.elements = elements)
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
    let Claims { claim, reply, false_winner, .. } = claims;
    let found = memo(move || claims.counterexample());
    let summary = memo(move || match (found.get(), reply.get()) {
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
            <p data-testid="proof-status" role="status" aria-busy=move || reply.read().is_none().to_string()>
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
    let Claims { store, claim, passed, reply, .. } = claims;
    let show = move || {
        if let Some(Counterexample { function, point, .. }) = found.get_untracked() {
            let pair = store.view().read_untracked().pair;
            load(store, function, Some((pair, point)));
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
