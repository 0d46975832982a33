//! The answer to the claim: a proof, a counterexample, or why it is open.

use std::time::Duration;

use leptos::html;
use leptos::prelude::*;

use super::functions::Values;
use super::inspector::Inspector;
use crate::content::proof::{Explanation, Passage, Ruling, false_winner};
use crate::state::proving::Inquiry;
use crate::state::{Message, ScreenChange};
use crate::ui::memo::memo;
use crate::ui::signals::Page;
use crate::ui::widgets::{Button, reveal, said};

#[component]
pub fn AnswerPanel() -> impl IntoView {
    let page: Page = expect_context();
    let explanation = page.watch(|state| state.jobs.proving.claim.explanation.clone());
    let is_busy = page.watch(|state| state.jobs.proving.claim.is_busy);
    let is_awaited = page.watch(|state| state.jobs.proving.claim.is_awaited);
    let winner = page.watch(|state| {
        Some(false_winner(state.jobs.proving.false_winner?, &state.document().operators))
    });
    // The press that led here was in another tab, perhaps far down the page.
    let panel = NodeRef::<html::Div>::new();
    Effect::new(move || {
        let (Some(panel), true) = (panel.get(), is_awaited.get()) else { return };
        if !is_busy.get() {
            page.send(Message::Proving(Inquiry::Seen));
        }
        set_timeout(move || reveal(&panel), Duration::from_millis(50));
    });
    let ruling = memo(move || explanation.get().map(|it| it.ruling));
    let result = move || match ruling.get()? {
        Ruling::PartlyProved => Some("open".into()),
        ruling => Some(ruling.word().to_lowercase()),
    };
    let function = memo(move || explanation.get()?.counterexample.as_ref()?.function());
    let is_last = memo(move || is_busy.get() || explanation.get().is_some_and(|it| it.is_last));
    on_cleanup(move || page.send(Message::Screen(ScreenChange::Point(None))));
    view! {
        <div class="answer" data-result=result node_ref=panel>
            <p data-testid="proof-status" role="status" aria-busy=move || is_busy.get().to_string()>
                {move || explanation.get().map(|it| said(&it.summary()))}
            </p>
            <p class="remark">{move || winner.get().map(|sentence| said(&sentence))}</p>
            {move || function.get().map(|g| view! { <Values g /> })}
            <Show when=move || ruling.get() == Some(Ruling::Refuted)>
                <div class="row">
                    <Show
                        when=move || function.read().is_some()
                        fallback=|| view! { <span class="caption">"The pictures go up to 4 elements."</span> }
                    >
                        <Button
                            label="Show it"
                            class="primary"
                            on_press=move || page.send(Message::Proving(Inquiry::ShowCounterexample))
                        />
                    </Show>
                    <Button
                        label="Another"
                        on_press=move || page.send(Message::Proving(Inquiry::Another))
                        disabled=is_last
                    />
                </div>
            </Show>
            {move || explanation.get().map(|it| reasons(page, &it))}
        </div>
    }
}

fn reasons(page: Page, explanation: &Explanation) -> impl IntoView + use<> {
    let Explanation { ruling, passages, note, latex, certificate, .. } = explanation.clone();
    let has_passages = !passages.is_empty();
    let passage = |Passage { paragraphs, is_by_slopes, inspected }| {
        let paragraphs = paragraphs.iter().map(|one| view! { <div>{said(one)}</div> });
        view! {
            <li class:slopes=is_by_slopes>
                {paragraphs.collect_view()}
                {inspected.map(|(check, tested)| view! { <Inspector check tested /> })}
            </li>
        }
    };
    let steps = view! {
        <ol class="steps" data-testid="proof-steps">{passages.into_iter().map(passage).collect_view()}</ol>
    };
    let steps = has_passages.then(|| match ruling {
        Ruling::Refuted => {
            view! { <details><summary>"Check it by hand"</summary> {steps}</details> }.into_any()
        }
        _ => steps.into_any(),
    });
    let button = move |label: &'static str, name: &'static str, text: String| {
        view! { <Button label on_press=move || page.save(name, &text) /> }
    };
    view! {
        {steps}
        <p class="caption">{note.as_ref().map(said)}</p>
        <div class="row">
            {latex.map(|text| button("Save as LaTeX", "proof.tex", text))}
            {certificate.map(|text| button("Save the certificate", "certificate.json", text))}
        </div>
    }
}
