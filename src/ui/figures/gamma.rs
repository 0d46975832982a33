use leptos::prelude::*;

use crate::document::Along;
use crate::document::sweep::Sweep;
use crate::extension::built_in;
use crate::number::Rational;
use crate::state::Edit;
use crate::ui::memo::memo;
use crate::ui::signals::{Derived, Page};
use crate::ui::widgets::{Button, Slider, SweepButton};

const MEANING: &str =
    "Mγ tilts every plane by 1/γ. A larger γ lifts it; past the best γ it overshoots a corner.";

#[component]
pub fn Gamma() -> impl IntoView {
    let (page, derived): (Page, Derived) = (expect_context(), expect_context());
    let scale = memo(move || page.operators().read().gamma_scale.clone());
    let inverse = memo(move || derived.extensions.read().inverse_gamma());
    let is_best = memo(move || scale.get() == Rational::ONE);
    let reading = memo(move || {
        let inverse = inverse.get();
        if inverse.is_zero() {
            return "Mγ needs no tilt for this g".into();
        }
        let gamma = derived.notation.get().stated(&(Rational::ONE / inverse));
        if is_best.get() {
            format!("Best γ {gamma}")
        } else {
            format!("γ {gamma} ({} times the best)", derived.notation.get().given(&scale.read()))
        }
    });
    let set = move |scale| page.edit(Edit::Gamma(scale));
    let miss = move || (!is_best.get()).then(|| derived.wording.read().miss(built_in::M)).flatten();
    view! {
        <span class="gamma">
            <span class="hint" data-hint=MEANING data-testid="gamma">{reading}</span>
            <Slider
                name="γ, as a multiple of its best value"
                value=scale
                step=Rational::new(1, 20)
                range=Sweep::gamma_range()
                on_change=set
                disabled=memo(move || inverse.read().is_zero())
            />
            <Show when=move || !is_best.get()>
                <Button label="⟲" name="Best γ" class="quiet" on_press=move || set(Rational::ONE) />
                <SweepButton along=Along::Gamma label="Chart the gaps" />
            </Show>
            <span class="visually-hidden" role="status">{miss}</span>
        </span>
    }
}
