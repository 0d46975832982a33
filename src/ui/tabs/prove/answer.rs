//! The answer to the claim: a proof, a counterexample, or why it is open.

use leptos::html;
use leptos::prelude::*;

use super::claims::Claims;
use super::functions::Values;
use super::proof::ProofView;
use crate::analysis::Segment;
use crate::analysis::proof::{Answer, Obstacle, Refutation};
use crate::content::proof as sentences;
use crate::state::{Message, ViewChange};
use crate::ui::memo::memo;
use crate::ui::signals::Page;
use crate::ui::widgets::{Button, reveal};

/// The result in a word, and a sentence on it.
fn summary(claims: Claims) -> (&'static str, String) {
    if let Some(error) = claims.broken_rule.get() {
        return ("Refused", error);
    }
    match (claims.refutation(), claims.reply.get()) {
        (_, Some(Err(error))) => (
            "Failed",
            format!("The background computation failed: {error}. Your next change will try again."),
        ),
        (Some(found), _) => ("Refuted", sentences::refutation(&found)),
        (_, Some(Ok(Ok(Some(Answer::Proved(proof)))))) => ("Proved", proof.theorem() + "."),
        (_, Some(Ok(Ok(Some(Answer::Open(open)))))) if open.obstacle == Obstacle::Limit => {
            ("Partly proved", sentences::open(&open))
        }
        (_, Some(Ok(Ok(Some(Answer::Open(open)))))) => ("Open", sentences::open(&open)),
        (_, Some(Ok(Err(error)))) => ("Refused", format!("{error}.")),
        (None, _) => ("Working", "Looking for a proof, then for a counterexample…".into()),
    }
}

#[component]
pub fn AnswerPanel(claims: Claims) -> impl IntoView {
    let Claims { claim, reply, broken_rule, false_winner, is_awaited, .. } = claims;
    let (found, summary) = (memo(move || claims.refutation()), memo(move || summary(claims)));
    let is_busy = memo(move || reply.read().is_none() && broken_rule.read().is_none());
    let proof = move || match reply.get()? {
        Ok(Ok(Some(Answer::Proved(proof)))) => Some(view! { <ProofView proof /> }),
        _ => None,
    };
    // The press that led here was in another tab, perhaps far down the page.
    let panel = NodeRef::<html::Div>::new();
    Effect::new(move || {
        let (Some(panel), true) = (panel.get(), is_awaited.get()) else { return };
        if !is_busy.get() {
            is_awaited.set(false);
        }
        set_timeout(move || reveal(&panel), std::time::Duration::from_millis(50));
    });
    let result = move || match summary.read().0 {
        "Partly proved" => "open".into(),
        word => word.to_lowercase(),
    };
    view! {
        <div class="answer" data-result=result node_ref=panel>
            <p data-testid="proof-status" role="status" aria-busy=move || is_busy.get().to_string()>
                <strong>{move || summary.read().0} ". "</strong>
                {move || summary.get().1}
            </p>
            <p class="remark">
                {move || false_winner.get().map(|id| sentences::false_winner(id, &claim.read().operators))}
            </p>
            {proof}
            <Show when=move || found.read().is_some()>
                <Counterexample claims found />
            </Show>
        </div>
    }
}

/// Loads the function with the probe where it fails. A plane that passes above that corner is drawn,
/// and the profile runs along it to the corner that it belongs to.
fn show(page: Page, found: &Refutation) {
    let Some(g) = found.function() else { return };
    let (pair, point) = (page.view().read_untracked().pair, found.violation.point.clone());
    page.send(Message::OpenFunction(g, Some((pair, point.clone()))));
    if let Some((operator, subset)) = found.violation.plane {
        page.change_view(ViewChange::Join(
            pair,
            Segment { to: subset.corner(point.len()), from: point },
        ));
        page.send(Message::Point(Some((operator, subset.position()))));
    }
}

#[component]
fn Counterexample(claims: Claims, found: Signal<Option<Refutation>>) -> impl IntoView {
    let page: Page = expect_context();
    on_cleanup(move || page.send(Message::Point(None)));
    let function = memo(move || found.read().as_ref()?.function());
    let end = memo(move || match claims.reply.get()? {
        Ok(Ok(None)) => Some("The search has no further one.".to_string()),
        Ok(Err(error)) => Some(format!("The search ends here: {error}.")),
        _ => None,
    });
    let show = move || {
        if let Some(found) = found.get_untracked() {
            show(page, &found);
        }
    };
    view! {
        {move || function.get().map(|g| view! { <Values g /> })}
        <div class="row">
            <Show
                when=move || function.read().is_some()
                fallback=|| view! { <span class="caption">"The pictures go up to 4 elements."</span> }
            >
                <Button label="Show it" class="primary" on_press=show />
            </Show>
            <Button
                label="Another"
                on_press=move || claims.passed.set(found.get_untracked())
                disabled=memo(move || claims.reply.read().is_none() || end.read().is_some())
            />
            <span class="caption">{end}</span>
        </div>
    }
}
