use std::time::Duration;

use leptos::html;
use leptos::prelude::*;

use crate::analysis::{Segment, Verdict};
use crate::content::wording::{self, Phrase};
use crate::document::Line;
use crate::extension::OperatorId;
use crate::ui::computed::Computed;
use crate::ui::effects::effect;
use crate::ui::state::{Derived, Proofs, Store};
use crate::ui::widgets::{Button, OperatorName, PairSelect, PointButton, each, live, observe_size};

/// How long a verdict must stand before a screen reader is told of it.
const SETTLING: Duration = Duration::from_millis(700);

fn phrase(phrase: Phrase) -> AnyView {
    match phrase {
        Phrase::Text(words) => words.into_any(),
        Phrase::Strong(words) => view! { <strong>{words}</strong> }.into_any(),
        Phrase::Operator(operator) => view! { <OperatorName operator /> }.into_any(),
        Phrase::Witness(point) => view! { <PointButton point /> }.into_any(),
    }
}

#[component]
pub fn VerdictPanel() -> AnyView {
    let (store, derived, proofs): (Store, Derived, Proofs) =
        (expect_context(), expect_context(), expect_context());
    let verdict = Computed::new(move || proofs.chosen_verdict());
    let phrases = Computed::new(move || match verdict.get() {
        Some(verdict) => wording::verdict(&derived.extensions.read(), derived.pair.get(), &verdict),
        None => vec![Phrase::Text(format!(
            "Checking the whole cube… On this slice {}.",
            wording::on_slice(derived.pair.get(), &derived.comparison.read())
        ))],
    });
    let caveat = Computed::new(move || {
        wording::slice_caveat(derived.pair.get(), &verdict.get()?, &derived.comparison.read())
    });
    let sentence = Computed::new(move || {
        verdict.read().is_some().then(|| {
            format!("{} {}", wording::plain(&phrases.get()), caveat.get().unwrap_or_default())
        })
    });
    let misses = move || {
        let is_named = |operator: &OperatorId| {
            derived.pair.get().contains(operator) || derived.shown.read().contains(operator)
        };
        OperatorId::ALL
            .into_iter()
            .filter(is_named)
            .filter_map(|operator| derived.miss(operator))
            .map(|miss| format!("† {miss} "))
            .collect::<String>()
    };
    let evidence = move || {
        let pair = derived.pair.get();
        verdict.get().map(|verdict| details(store, pair, verdict))
    };
    let announced = settled(sentence);
    let findings = NodeRef::new();
    hold_height(findings, move || announced.get() == sentence.get() && sentence.read().is_some());
    view! {
        <div class="verdict">
            <div class="row compare">
                "Compare"
                <PairSelect
                    names=["First operator", "Second operator"]
                    pair=derived.pair
                    is_flagged=true
                    on_change=move |pair| store.update_view(|view| view.compare(pair))
                >
                    "with"
                </PairSelect> <span class="caption wide-only">"Higher is tighter."</span>
            </div>
            <div class="findings" node_ref=findings>
                <p
                    class="sentence"
                    data-testid="verdict"
                    aria-busy=move || verdict.read().is_none().to_string()
                >
                    {live(move || each(phrases.get(), phrase))}
                    <span class="caveat">
                        {move || caveat.get().map(|caveat| format!(" {caveat}"))}
                    </span>
                </p>
                <p class="caption details">{live(evidence)}</p>
                <p class="caption misses">{misses}</p>
            </div>
            <p class="visually-hidden" role="status" data-testid="announcement">
                {announced}
            </p>
        </div>
    }
    .into_any()
}

fn details(store: Store, pair: [OperatorId; 2], verdict: Verdict) -> impl IntoView {
    let shares = format!("Of the cube: {}. ", wording::shares(pair, &verdict));
    let both = verdict.above.witness.zip(verdict.below.witness).map(|(from, to)| {
        let show = move || {
            store.update_view(|view| {
                view.compare(pair);
                view.move_probe(from.clone());
                view.set_line(Line::Between(Segment { from: from.clone(), to: to.clone() }));
            });
        };
        view! { <Button label="Show both points on one profile" class="link" on_press=show /> }
    });
    (shares, both)
}

/// Lets an element grow at any time, but shrink only once it `is_settled`. Otherwise the pictures
/// below it would jump twice for every edit.
fn hold_height(element: NodeRef<html::Div>, is_settled: impl Fn() -> bool + Send + Sync + 'static) {
    let size = observe_size(move || element.get().map(Into::into));
    let is_settled = Computed::new(is_settled);
    effect(move || {
        let held = if is_settled.get() {
            String::new()
        } else {
            format!("min-height: {}px", size.get()[1])
        };
        let _ = element.get().map(|element| element.set_attribute("style", &held));
    });
}

/// Follows `sentence` once it has stopped changing.
fn settled(sentence: Computed<Option<String>>) -> RwSignal<Option<String>> {
    let announced = RwSignal::new(None);
    let mut timer: Option<TimeoutHandle> = None;
    effect(move || {
        timer.take().inspect(|timer| timer.clear());
        timer = sentence.get().and_then(|sentence| {
            set_timeout_with_handle(move || _ = announced.try_set(Some(sentence)), SETTLING).ok()
        });
    });
    announced
}
