//! "Why is this one higher here?": the pair's winning planes at the probe, side by side.

use leptos::html;
use leptos::prelude::*;

use crate::analysis::Contrast;
use crate::document::Along;
use crate::number::Rational;
use crate::plot::{Marks, Palette, PlotData, Profile, ProfilePath};
use crate::state::ViewChange;
use crate::ui::canvas::Canvas;
use crate::ui::memo::{memo, shared};
use crate::ui::signals::{Derived, Page, Pictures};
use crate::ui::widgets::{Button, OperatorName, SweepButton, reveal_on_opening, wrappable};

#[component]
pub fn WhyHigher() -> impl IntoView {
    let (page, derived): (Page, Derived) = (expect_context(), expect_context());
    let contrast = memo(move || {
        Contrast::new(&derived.extensions.read(), derived.pair.get(), &derived.probe.read())
    });
    let sentences = memo(move || derived.wording.read().contrast(&contrast.read()));
    let has_gamma = page.watch(|state| state.document().variables().contains(&Along::Gamma));
    let panel = NodeRef::<html::Div>::new();
    reveal_on_opening(panel, "p");
    view! {
        <div class="why contrast" node_ref=panel>
            <div class="row why-title">
                <h2>"Why is one higher at the probe?"</h2>
                <Button label="×" name="Close the comparison" class="quiet push" on_press=move || page.change_view(ViewChange::Contrast(None)) />
            </div>
            <p data-testid="contrast">
                <strong>{move || sentences.read()[0].clone()}</strong> " " {move || sentences.read()[1].clone()}
            </p>
            <div class="scrolls">{move || table(derived, &contrast.read())}</div>
            <Slopes contrast />
            <Show when=move || has_gamma.get()>
                <SweepButton along=Along::Gamma label="Chart the gaps along γ" />
            </Show>
        </div>
    }
}

/// Each plane is its height at the corner, plus each element's move times its slope.
fn table(derived: Derived, contrast: &Contrast) -> impl IntoView + use<> {
    let (wording, decisive) = (derived.wording.get(), contrast.decisive());
    let row = |name: String, step: String, both: [Rational; 2], gain: Rational, is_marked: bool| {
        view! {
            <tr class:marked=is_marked>
                <th scope="row">{name}</th>
                <td>{step}</td>
                {both.map(|number| view! { <td>{wrappable(&wording.number(&number))}</td> })}
                <td>{wrappable(&wording.notation.signed(&gain))}</td>
            </tr>
        }
    };
    let level = |name: String, [high, low]: [Rational; 2]| {
        let gain = &high - &low;
        row(name, String::new(), [high, low], gain, false)
    };
    let elements = (0..contrast.point.len()).map(|i| {
        let name = format!("Slope for {}", wording.names.get(i));
        row(
            name,
            wording.notation.given(&contrast.step(i)),
            contrast.slopes(i),
            contrast.gain(i),
            decisive.contains(&i),
        )
    });
    let names = contrast
        .winners
        .each_ref()
        .map(|winner| view! { <th><OperatorName operator=winner.operator /></th> });
    view! {
        <table class="grid">
            <caption class="caption">"A plane is its height at the corner, plus each move from there times its slope."</caption>
            <thead><tr><td /><th>"Move"</th>{names}<th>"Gap"</th></tr></thead>
            <tbody>
                {level(format!("At {}", wording.names.of(contrast.corner)), contrast.heights())}
                {elements.collect_view()}
                {level("At the probe".into(), contrast.values())}
            </tbody>
        </table>
    }
}

/// The pair and their two planes, on the way from the corner through the probe.
#[component]
fn Slopes(contrast: Signal<Contrast>) -> impl IntoView {
    let (derived, pictures): (Derived, Pictures) = (expect_context(), expect_context());
    let profile = shared(move || {
        let data = PlotData::clone(&pictures.data.read());
        let (shown, model) = (data.pair.into(), Vec::new());
        // Levelled, the picture would not have the table's slopes.
        let data =
            PlotData { shown, model, shows_multilinear: false, hides_modular_part: false, ..data };
        Profile::new(&data, &ProfilePath::of_contrast(contrast.get()), None)
    });
    let scene = move |size, palette: Palette| {
        let marks = Marks { probe: Some(derived.probe.get()), ..Marks::default() };
        profile.get().scene(size, &marks, None, &palette)
    };
    let description = Signal::derive(move || profile.get().description(&derived.probe.read()));
    view! { <Canvas test_id="slopes" description scene /> }
}
