//! What stands around the pictures of losses.

use leptos::prelude::*;

use super::reading::Reading;
use crate::analysis::{Answer, Question};
use crate::content::JACCARD;
use crate::document::{Layout, View};
use crate::extension::loss::true_loss;
use crate::state::{Message, ViewChange};
use crate::text::{Phrase, phrase};
use crate::ui::memo::memo;
use crate::ui::signals::{Answers, Derived, Page, Pictures};
use crate::ui::widgets::{Button, Said};

/// The verdict on the pair as losses, in that layout and once it is known.
pub fn loss_sentence() -> Signal<Option<Phrase>> {
    let (derived, answers, pictures): (Derived, Answers, Pictures) =
        (expect_context(), expect_context(), expect_context());
    memo(move || {
        let (wording, data) = (derived.wording.get(), pictures.data.get());
        if pictures.layout.get() != Layout::Loss {
            return None;
        }
        if let Some(cause) = wording.no_loss() {
            return Some(Phrase::from(cause).strong());
        }
        let Answer::Losses(mut verdict) = answers.answer(Question::Losses(data.pair))? else {
            return None;
        };
        verdict.gaps = verdict.gaps.preferring(&data.slice, &data.comparison);
        Some(wording.loss_verdict(data.pair, &verdict))
    })
}

#[component]
pub fn LossFindings(sentence: Signal<Option<Phrase>>) -> impl IntoView {
    let (page, derived, pictures): (Page, Derived, Pictures) =
        (expect_context(), expect_context(), expect_context());
    let said = memo(move || sentence.get().unwrap_or_else(|| phrase!("Checking all the margins…")));
    let chosen = page.select(View::in_use);
    let drawn = derived.select(View::in_use);
    let origins = memo(move || {
        let wording = derived.wording.get();
        let lacking = chosen.get().into_iter().filter_map(|id| wording.no_form_as_loss(id));
        Phrase::join(lacking.map(Phrase::from).chain([wording.loss_origins(&drawn.read())]), " ")
    });
    let open = move || {
        let hint = format!("{}. {}", JACCARD.title, JACCARD.hint);
        page.send(Message::OpenExample { link: JACCARD.link, hint });
    };
    let offer = move || {
        view! {
            "So the pictures stay on the cube. "
            <Button label="Open the Jaccard loss" class="link" on_press=open />
        }
    };
    view! {
        <p class="sentence" data-testid="verdict" aria-busy=move || sentence.read().is_none().to_string()>
            <Said phrase=said />
        </p>
        <p class="caption details">
            <Show when=move || pictures.is_loss.get() fallback=offer>
                <Said phrase=origins />
            </Show>
        </p>
    }
}

#[component]
pub fn TrueLossEntry() -> impl IntoView {
    let (derived, pictures): (Derived, Pictures) = (expect_context(), expect_context());
    let value = memo(move || Some(true_loss(&derived.g.read(), &pictures.probe.read()).clone()));
    view! {
        <span class="entry true-loss">
            "True loss " <Reading key="loss" value />
        </span>
    }
}

/// Stands in for the workings, which hold only in the cube.
#[component]
pub fn BeyondTheCube() -> impl IntoView {
    let (page, derived): (Page, Derived) = (expect_context(), expect_context());
    let go_back = move || page.change_view(ViewChange::MoveProbe(derived.probe.get_untracked()));
    view! {
        <p class="remark">
            "The workings are for margins from 0 to 1. "
            <Button label="Move the probe into the cube" class="link" on_press=go_back />
        </p>
    }
}
