//! "Why this value?": an operator opened into its formula, and its pieces at the probe.

mod contrast;
mod editor;
mod pieces;

use leptos::html;
use leptos::prelude::*;

use crate::analysis::inner_problem;
use crate::content::Starter;
use crate::extension::OperatorId;
use crate::set_function::Property;
use crate::state::{Edit, ViewChange};
use crate::ui::memo::memo;
use crate::ui::signals::{Derived, Page};
use crate::ui::widgets::{Button, reveal_on_opening, said};
pub use contrast::WhyHigher;
use editor::Editor;
use pieces::Pieces;

#[component]
pub fn Why(operator: OperatorId) -> impl IntoView {
    let (page, derived): (Page, Derived) = (expect_context(), expect_context());
    let operators = page.operators();
    let definition = memo(move || operators.read().get(operator).cloned());
    let is_defined = memo(move || derived.extensions.read().is_defined(operator));
    let lines = memo(move || derived.wording.read().definition(operator));
    let line = |(index, line)| view! { <p class:caption=index != 0>{said(&line)}</p> };
    let close = move || page.change_view(ViewChange::Explain(None));
    let panel = NodeRef::<html::Div>::new();
    reveal_on_opening(panel, ".formula, .editor");
    view! {
        <div class="why" style=operator.look().css() node_ref=panel>
            <div class="row why-title">
                <h2>
                    {move || definition.get().map(|own| format!("Why this value? {}, {}", own.symbol, own.title))}
                </h2>
                <Button label="×" name="Close Why" class="quiet push" on_press=close />
            </div>
            {operator.is_own().then(|| view! { <Editor operator /> })}
            <div class="formula">{move || lines.get().into_iter().enumerate().map(line).collect_view()}</div>
            <Show when=move || is_defined.get()>
                <Pieces operator />
            </Show>
            <Show when=move || is_defined.get() && definition.read().as_ref().is_some_and(|own| own.slopes().is_some())>
                <PlaneFamilyExtras operator />
            </Show>
        </div>
    }
}

#[component]
fn PlaneFamilyExtras(operator: OperatorId) -> impl IntoView {
    let (page, derived): (Page, Derived) = (expect_context(), expect_context());
    let tractability = move || {
        let extensions = Some(derived.extensions.get()).filter(|all| all.is_defined(operator))?;
        let inner = inner_problem(&extensions, operator, &derived.probe.get());
        Some(match Property::Supermodular.violation(&inner) {
            None => "✓ At this probe the pieces are a supermodular function of A, so the highest can be found in polynomial time.".into(),
            Some(violation) => format!(
                "✗ At this probe the pieces are not a supermodular function of A. If p(A) is how far the piece of A is above the empty set’s, then {}.",
                violation.explain("p", &inner, &derived.names.get(), derived.notation.get())
            ),
        })
    };
    let build = move || page.change_view(ViewChange::Planes(Some(1)));
    let copy = move || {
        let starter = Starter::copy_of(&page.operators().read_untracked()[operator]);
        page.edit(Edit::Invent(starter.expect("it is of the plane family").into()));
    };
    view! {
        <p class="caption" data-testid="inner-problem">{tractability}</p>
        <div class="row">
            <Button label="Build it plane by plane" on_press=build />
            <Button
                label="Edit a copy"
                on_press=copy
                disabled=memo(move || page.operators().read().free_slot().is_none())
            />
        </div>
    }
}
