use std::time::Duration;

use leptos::html;
use leptos::prelude::*;

use super::bring_into_view;
use super::loss::{LossFindings, loss_sentence};
use crate::analysis::{Segment, Verdict};
use crate::content::Fractions;
use crate::document::{Layout, Picture};
use crate::extension::built_in;
use crate::set_function::Property;
use crate::state::{Edit, ViewChange};
use crate::text::{Phrase, phrase};
use crate::ui::canvas::observe_size;
use crate::ui::memo::memo;
use crate::ui::signals::{Answers, Derived, Page, settled};
use crate::ui::widgets::{Button, Hint, PairSelect, Said};

/// How long a verdict must stand before a screen reader is told of it.
const SETTLING: Duration = Duration::from_millis(700);

#[component]
pub fn VerdictPanel() -> impl IntoView {
    let (page, derived, answers): (Page, Derived, Answers) =
        (expect_context(), expect_context(), expect_context());
    let chosen = page.select(|view| view.pair);
    let verdict = memo(move || answers.chosen_gaps());
    let in_its_place = move || {
        let undefined =
            chosen.get().into_iter().find_map(|id| derived.wording.read().undefined(id))?;
        Some(phrase!("{} In its place: ", Phrase::from(undefined).strong()))
    };
    let proved = memo(move || {
        let said = derived.wording.read().verdict(derived.pair.get(), verdict.read().as_ref()?);
        Some(phrase!("{}{}", in_its_place(), said))
    });
    let pending = memo(move || {
        verdict.read().is_none().then(|| {
            let said = derived
                .wording
                .read()
                .pending_verdict(derived.pair.get(), &derived.comparison.get());
            phrase!("{}{}", in_its_place(), said).html()
        })
    });
    let caveat = memo(move || {
        let caveat = derived.wording.read().slice_caveat(
            derived.pair.get(),
            &verdict.get()?,
            &derived.comparison.get(),
        );
        Some(format!(" {}", caveat?))
    });
    let (is_loss, of_losses) = (page.select(|view| view.layout == Layout::Loss), loss_sentence());
    let sentence = memo(move || {
        if is_loss.get() {
            return Some(of_losses.get()?.to_string());
        }
        Some(proved.get()?.to_string() + &caveat.get().unwrap_or_default())
    });
    let are_extensions = memo(move || derived.wording.read().warning(derived.pair.get()).is_none());
    let wants_alternatives = move || {
        let g = derived.g.read();
        !are_extensions.get() && Property::Submodular.holds(&g) && !Property::Supermodular.holds(&g)
    };
    let use_plain =
        move || page.change_view(ViewChange::Compare([built_in::S_PLUS, built_in::M_PLUS]));
    let motto = memo(move || {
        if is_loss.get() {
            return "A learner pays the height.".into();
        }
        derived.wording.read().motto(derived.pair.get())
    });
    let announced = settled(sentence, SETTLING);
    let findings = NodeRef::new();
    let least_height = held_height(
        findings,
        memo(move || sentence.read().is_some() && announced.get() == sentence.get()),
    );
    view! {
        <div class="verdict">
            <div class="row compare">
                "Compare"
                <PairSelect
                    names=["First operator", "Second operator"]
                    pair=chosen
                    on_change=move |pair| page.change_view(ViewChange::Compare(pair))
                >
                    "with"
                </PairSelect>
                <span class="caption motto">{motto}</span>
            </div>
            <div class="findings" role="group" aria-label="Verdict">
                <div node_ref=findings style=least_height>
                    <Show when=move || !is_loss.get() fallback=move || view! { <LossFindings sentence=of_losses /> }>
                        <p class="sentence" data-testid="verdict" aria-busy=move || verdict.read().is_none().to_string()>
                            <Proved phrase=proved />
                            <span inner_html=pending />
                            <span class="caveat">{caveat}</span>
                        </p>
                        <Show when=move || derived.wording.read().suggests_plain_rescalings(derived.pair.get())>
                            <p class="caption details">
                                "This g is increasing, so the plain rescalings extend it: "
                                <Button label="use S₊ and M₊" class="link" on_press=use_plain />
                                "."
                            </p>
                        </Show>
                        <Show when=move || !wants_alternatives() fallback=Alternatives>
                            <Details verdict />
                        </Show>
                    </Show>
                </div>
            </div>
            <p class="visually-hidden" role="status" data-testid="announcement">
                {announced}
            </p>
        </div>
    }
}

/// While there is no phrase, the nodes of the last one wait outside the page. The next then changes
/// only the words that differ.
#[component]
fn Proved(phrase: Signal<Option<Phrase>>) -> impl IntoView {
    let (holder, words) = (NodeRef::<html::Span>::new(), NodeRef::<html::Span>::new());
    let latest = RwSignal::new(Phrase::EMPTY);
    Effect::new(move || {
        let Some((holder, words)) = holder.get().zip(words.get()) else { return };
        match phrase.get() {
            Some(phrase) => {
                latest.set(phrase);
                if words.parent_node().is_none() {
                    _ = holder.append_child(&words);
                }
            }
            None => words.remove(),
        }
    });
    view! { <span node_ref=holder><span node_ref=words><Said phrase=latest.into() /></span></span> }
}

/// The shares of the cube, and a way to see both witnesses at once.
#[component]
fn Details(verdict: Signal<Option<Verdict<()>>>) -> impl IntoView {
    let (page, derived): (Page, Derived) = (expect_context(), expect_context());
    let answers: Answers = expect_context();
    let measured = memo(move || answers.verdict(derived.pair.get()));
    let shares = move |style: Fractions| {
        Some(derived.wording.read().shares(derived.pair.get(), measured.read().as_ref()?, style))
    };
    let witnesses = move || {
        let verdict = verdict.get()?;
        Some(Segment { from: verdict.above.witness?, to: verdict.below.witness? })
    };
    let show_both = move || {
        if let Some(segment) = untrack(witnesses) {
            page.change_view(ViewChange::Join(derived.pair.get_untracked(), segment));
            bring_into_view(page, Picture::Profile);
        }
    };
    view! {
        <p class="caption details">
            <Show when=move || measured.read().is_some()>
                <Hint text=memo(move || format!("By volume: {}.", shares(Fractions::IfShort).unwrap_or_default()))>
                    "Share of the whole cube"
                </Hint>
                {move || shares(Fractions::IfPlain).map(|shares| format!(": {shares}. "))}
            </Show>
            <Show when=move || witnesses().is_some()>
                <Button label="Show both points on one profile" class="link" on_press=show_both />
            </Show>
        </p>
    }
}

/// What would serve a submodular function, which the rescalings and the modular bounds overshoot.
#[component]
fn Alternatives() -> impl IntoView {
    let page: Page = expect_context();
    let use_lovasz = move || page.change_view(ViewChange::Compare([built_in::L, built_in::C]));
    view! {
        <p class="caption details">
            "This g is submodular. " <Button label="Use L" class="link" on_press=use_lovasz />
            ", which extends it, or "
            <Button label="switch to −g" class="link" on_press=move || page.edit(Edit::Negate) />
            ", which is supermodular."
        </p>
    }
}

/// A style that lets an element grow at any time, but shrink only once it `is_settled`. Otherwise
/// the picture below it would jump twice for every edit.
fn held_height(element: NodeRef<html::Div>, is_settled: Signal<bool>) -> Signal<String> {
    let size = observe_size(move || element.get().map(Into::into));
    memo(move || format!("--held: {}px", if is_settled.get() { 0.0 } else { size.get()[1] }))
}
