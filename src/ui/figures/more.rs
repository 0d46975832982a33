//! What the legend keeps one click away.

use leptos::ev;
use leptos::html;
use leptos::prelude::*;
use web_sys::HtmlDetailsElement;

use crate::content::{STARTERS, Starter};
use crate::extension::{MULTILINEAR, OperatorId, built_in};
use crate::state::{Edit, ViewChange};
use crate::ui::memo::memo;
use crate::ui::signals::Page;
use crate::ui::widgets::{Button, Check, ancestor, tint};

#[component]
pub fn MoreMenu() -> impl IntoView {
    let (menu, is_open) = (NodeRef::<html::Details>::new(), RwSignal::new(false));
    let close = move || {
        if is_open.get_untracked()
            && let Some(menu) = menu.get_untracked()
        {
            menu.set_open(false);
        }
    };
    let outside = window_event_listener(ev::pointerdown, move |event| {
        if ancestor(&event, ".more").is_none() {
            close();
        }
    });
    on_cleanup(move || outside.remove());
    view! {
        <details
            class="more"
            node_ref=menu
            on:toggle=move |event| is_open.set(event_target::<HtmlDetailsElement>(&event).open())
            on:keydown=move |event| {
                if event.key() == "Escape" {
                    close();
                }
            }
        >
            <summary>"More"</summary>
            <Show when=move || is_open.get()>
                <div class="menu">
                    <References />
                    <Inventions on_start=close />
                </div>
            </Show>
        </details>
    }
}

#[component]
fn References() -> impl IntoView {
    let page: Page = expect_context();
    let operators = page.operators().get_untracked();
    let is_further =
        |id: &OperatorId| !id.is_own() && !built_in::SIX.contains(id) && *id != built_in::L;
    let further = |operator: OperatorId| {
        let definition = operators[operator].clone();
        view! {
            <Check
                value=page.select(move |view| view.shown.contains(&operator))
                on_change=move |is_shown| page.change_view(ViewChange::Show(operator, is_shown))
            >
                <span class="operator" style=tint(definition.look)>{definition.symbol}</span>
                {definition.title}
            </Check>
        }
    };
    view! {
        <h2>"Also draw"</h2>
        {operators.ids().into_iter().filter(is_further).map(further).collect_view()}
        <Check
            value=page.select(|view| view.shows_multilinear)
            on_change=move |is_shown| page.change_view(ViewChange::ShowMultilinear(is_shown))
        >
            <span class="operator" style=tint(MULTILINEAR.look)>{MULTILINEAR.key}</span>
            {MULTILINEAR.title}
        </Check>
        <p class="caption">"ML is curved, so its gaps can be irrational: it gets no map or verdict."</p>
        <Check
            value=page.select(|view| view.hides_modular_part)
            on_change=move |hides| page.change_view(ViewChange::HideModularPart(hides))
        >
            "Draw everything less g’s modular part"
        </Check>
    }
}

#[component]
fn Inventions(#[prop(into)] on_start: Callback<()>) -> impl IntoView {
    let page: Page = expect_context();
    let is_full = memo(move || page.operators().read().free_slot().is_none());
    let button = move |starter: Starter| {
        let label = starter.title.clone();
        let start = move || {
            page.edit(Edit::Invent(starter.clone().into()));
            on_start.run(());
        };
        view! { <Button label on_press=start disabled=is_full /> }
    };
    let operators = page.operators().get_untracked();
    let copies =
        operators.all().filter(|definition| !definition.id.is_own()).filter_map(Starter::copy_of);
    view! {
        <h2>"Invent an operator"</h2>
        <div class="row" role="group" aria-label="Start from a copy of">
            <span class="caption" aria-hidden="true">"From a copy of"</span>
            {copies.map(button).collect_view()}
        </div>
        <div class="row" role="group" aria-label="Start from an example">
            {STARTERS.iter().cloned().map(button).collect_view()}
        </div>
        <Show when=move || is_full.get()>
            <p class="remark">"You have three, which is the most. Press one’s value to edit or remove it."</p>
        </Show>
    }
}
