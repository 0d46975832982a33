use leptos::prelude::*;

use crate::extension::OperatorId;
use crate::extension::built_in;
use crate::number::Rational;
use crate::ui::computed::Computed;
use crate::ui::state::{Derived, Store};
use crate::ui::widgets::{Button, Slider, text};

#[component]
pub fn Gamma() -> AnyView {
    let (store, derived): (Store, Derived) = (expect_context(), expect_context());
    let scale = store.select(|view| view.gamma_scale.clone());
    let inverse = Computed::new(move || derived.extensions.read().problem.inverse_gamma());
    let is_best = Computed::new(move || scale.get() == Rational::ONE);
    let reading = move || {
        let inverse = inverse.get();
        let gamma =
            if inverse.is_zero() { "= ∞".into() } else { (Rational::ONE / inverse).stated() };
        if is_best.get() {
            format!("γ {gamma} (the best)")
        } else {
            format!("γ {gamma} ({} × the best)", scale.read().brief())
        }
    };
    let set = move |scale| store.update_view(|view| view.gamma_scale = scale);
    view! {
        <div class="gamma">
            <span data-testid="gamma">{text(reading)}</span>
            <div class="row">
                <Slider
                    name="γ, as a multiple of its best value"
                    value=scale
                    step=Rational::new(1, 20)
                    range=[Rational::new(1, 10), Rational::from(2)]
                    on_change=set
                    disabled=Computed::new(move || inverse.read().is_zero())
                />
                <Button label="Best γ" on_press=move || set(Rational::ONE) disabled=is_best />
            </div>
            <p class="caption">
                {move || (!is_best.get()).then(|| derived.miss(built_in::M)).flatten()}
            </p>
        </div>
    }
    .into_any()
}
