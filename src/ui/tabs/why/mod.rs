//! "Why this value?": an operator opened into its formula, and its pieces at the probe.

mod contrast;
mod editor;
mod formula;

use leptos::html;
use leptos::prelude::*;

use crate::analysis::inner_problem;
use crate::content::{self, Starter};
use crate::extension::{OperatorId, Rule};
use crate::set_function::{Property, Subset};
use crate::state::{Edit, Message, ViewChange};
use crate::ui::memo::memo;
use crate::ui::signals::{Derived, Page};
use crate::ui::widgets::{Button, OperatorName, reveal_on_opening, wrappable};
pub use contrast::WhyHigher;
use editor::Editor;

#[component]
pub fn Why(operator: OperatorId) -> impl IntoView {
    let (page, derived): (Page, Derived) = (expect_context(), expect_context());
    let operators = page.operators();
    let definition = memo(move || operators.read().get(operator).cloned());
    let is_defined = memo(move || derived.extensions.read().is_defined(operator));
    let lines = move || {
        let lines = definition.get().map(|_| content::formula(operator, &operators.read()))?;
        let value = format!("= {}", lines[0]);
        let terms =
            lines[1..].iter().map(|text| view! { <p class="caption">{formula::line(text)}</p> });
        Some(view! {
            <p><OperatorName operator />"(x) "{formula::line(&value)}</p>
            {terms.collect_view()}
        })
    };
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
            <div class="formula">{lines}</div>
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
fn Pieces(operator: OperatorId) -> impl IntoView {
    let (page, derived): (Page, Derived) = (expect_context(), expect_context());
    on_cleanup(move || page.send(Message::Point(None)));
    let pieces = memo(move || {
        let extensions = derived.extensions.get();
        let count = extensions.get(operator)?.pieces().len();
        Some(match extensions.operators()[operator].slopes() {
            Some(_) => Subset::in_size_order(derived.size.get())
                .into_iter()
                .map(Subset::position)
                .collect(),
            None => (0..count).collect::<Vec<_>>(),
        })
    });
    let evaluated = memo(move || {
        Some(derived.extensions.read().get(operator)?.evaluate(&derived.probe.read()))
    });
    let winners = memo(move || evaluated.get().map_or_else(Vec::new, |(_, winners)| winners));
    let shows_all = RwSignal::new(false);
    let listed = move || {
        let mut pieces = pieces.get().unwrap_or_default();
        if !shows_all.get() {
            pieces.retain(|piece| winners.read().contains(piece));
        }
        pieces
    };
    let summary = move || {
        let ((value, _), wording, probe) =
            (evaluated.get()?, derived.wording.get(), derived.probe.get());
        Some(format!(
            "At {} it is exactly {}, from {}.",
            probe.brief(),
            value.pretty(),
            wording.attained_by(operator, &probe)
        ))
    };
    let compare =
        move || page.change_view(ViewChange::Contrast(Some(derived.probe.get_untracked())));
    view! {
        <p data-testid="attained">{summary}</p>
        <Show when=move || derived.pair.read().contains(&operator)>
            <Button label="Why is one of the pair higher here?" class="link" on_press=compare />
        </Show>
        <p class="remark">{move || derived.wording.read().miss(operator)}</p>
        <ul class="pieces" aria-label="Pieces. Point at one to see its plane.">
            <For each=listed key=|&piece| piece let:piece>
                <Piece operator piece winners />
            </For>
        </ul>
        <button
            type="button"
            class="fold"
            aria-expanded=move || shows_all.get().to_string()
            on:click=move |_| shows_all.update(|shows| *shows ^= true)
        >
            {move || format!("All {} pieces", pieces.get().map_or(0, |pieces| pieces.len()))}
        </button>
    }
}

#[component]
fn Piece(operator: OperatorId, piece: usize, winners: Signal<Vec<usize>>) -> impl IntoView {
    let (page, derived): (Page, Derived) = (expect_context(), expect_context());
    let columns = memo(move || {
        let (wording, probe) = (derived.wording.get(), derived.probe.get());
        // A row can outlive its piece for a moment.
        let value = wording.extensions.get(operator)?.pieces().get(piece)?.at(&probe);
        Some([
            wording.piece(operator, piece),
            wording.workings(operator, piece, &probe),
            wording.notation.stated(&value),
        ])
    });
    let column = move |index: usize| move || columns.get().map(|columns| columns[index].clone());
    let wins = memo(move || winners.read().contains(&piece));
    // L follows the order of the coordinates, not the highest piece.
    let is_ranked =
        page.operators().read_untracked().get(operator).is_some_and(|own| own.rule == Rule::Lovasz);
    let mark = if is_ranked { " ◂ applies" } else { " ◂ wins" };
    let point = move |is_on: bool| page.send(Message::Point(is_on.then_some((operator, piece))));
    view! {
        <li
            tabindex="0"
            class:winner=wins
            on:pointerenter=move |_| point(true)
            on:pointerleave=move |_| point(false)
            on:focus=move |_| point(true)
            on:blur=move |_| point(false)
        >
            <span>{move || columns.read().as_ref().map(|[name, ..]| wrappable(name))}</span>
            <span class="caption">{column(1)}</span>
            <span>{column(2)}{move || wins.get().then_some(mark)}</span>
        </li>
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
                violation.explain_as("p", &inner, &derived.names.get())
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
