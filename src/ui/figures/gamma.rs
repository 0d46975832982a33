use leptos::prelude::*;

use crate::extension::built_in;
use crate::number::Rational;
use crate::state::Edit;
use crate::ui::memo::memo;
use crate::ui::signals::{Derived, Page};
use crate::ui::widgets::{Button, Hint, Slider};

const MEANING: &str =
    "Mγ tilts every plane by 1/γ. A larger γ lifts it; past the best γ it overshoots a corner.";

#[component]
pub fn Gamma() -> impl IntoView {
    let (page, derived): (Page, Derived) = (expect_context(), expect_context());
    let scale = memo(move || page.operators().read().gamma_scale.clone());
    let inverse = memo(move || derived.extensions.read().inverse_gamma());
    let is_best = memo(move || scale.get() == Rational::ONE);
    let reading = memo(move || {
        let gamma = match inverse.get() {
            zero if zero.is_zero() => "= ∞".into(),
            inverse => derived.notation.get().stated(&(Rational::ONE / inverse)),
        };
        if is_best.get() {
            format!("γ {gamma} (the best)")
        } else {
            format!("γ {gamma} ({} × the best)", scale.read().brief())
        }
    });
    let set = move |scale| page.edit(Edit::Gamma(scale));
    let miss = move || (!is_best.get()).then(|| derived.wording.read().miss(built_in::M)).flatten();
    view! {
        <span class="gamma">
            <Hint text=MEANING>
                <span data-testid="gamma">{reading}</span>
            </Hint>
            <Slider
                name="γ, as a multiple of its best value"
                value=scale
                step=Rational::new(1, 20)
                range=[Rational::new(1, 10), Rational::from(2)]
                on_change=set
                disabled=memo(move || inverse.read().is_zero())
            />
            <Button label="⟲" name="Best γ" class="quiet" on_press=move || set(Rational::ONE) disabled=is_best />
            <span class="visually-hidden" role="status">{miss}</span>
        </span>
    }
}
