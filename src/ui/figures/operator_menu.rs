//! The one way to draw another operator, or to invent one.

use leptos::prelude::*;

use super::reading::WhyButton;
use crate::content::{STARTERS, Starter};
use crate::extension::{MULTILINEAR, OperatorId, built_in};
use crate::state::{Edit, ViewChange};
use crate::ui::memo::memo;
use crate::ui::signals::Page;
use crate::ui::widgets::{Button, Check, Menu, OperatorName};

/// `listed` are in the legend, which has their values.
#[component]
pub fn OperatorMenu(listed: Signal<Vec<OperatorId>>) -> impl IntoView {
    let page: Page = expect_context();
    // The menu is closed during a drag, and its values would cost as much as the picture.
    let is_dragging = page.watch(|state| state.drag.is_on());
    let ids =
        memo(move || if is_dragging.get() { Vec::new() } else { page.operators().read().ids() });
    view! {
        <Menu label="+ Add an operator" class="operators">
            <div class="choices">
                <For each=move || ids.get() key=|&operator| operator let:operator>
                    <Choice operator listed />
                </For>
                <div class="row">
                    <Check
                        value=page.select(|view| view.shows_multilinear)
                        on_change=move |is_shown| page.change_view(ViewChange::ShowMultilinear(is_shown))
                    >
                        <span class="operator" style=MULTILINEAR.look.css()>{MULTILINEAR.key}</span>
                        {MULTILINEAR.title}
                    </Check>
                </div>
            </div>
            <Inventions />
        </Menu>
    }
}

#[component]
fn Choice(operator: OperatorId, listed: Signal<Vec<OperatorId>>) -> impl IntoView {
    let page: Page = expect_context();
    let title = memo(move || page.operators().read().get(operator).map(|own| own.title.clone()));
    // The others would have to be worked out at every edit, unseen.
    let has_value =
        built_in::SIX.contains(&operator) || operator == built_in::L || operator.is_own();
    let name = move || {
        if has_value {
            return view! { <OperatorName operator /> }.into_any();
        }
        let symbol = page.operators().read_untracked().symbol(operator).to_string();
        view! { <span class="operator" style=operator.look().css()>{symbol}</span> }.into_any()
    };
    view! {
        <div class="row">
            <Check
                value=page.select(move |view| view.shown.contains(&operator))
                on_change=move |is_shown| page.change_view(ViewChange::Show(operator, is_shown))
            >
                {name()}
                {title}
            </Check>
            <Show when=move || has_value && !listed.read().contains(&operator)>
                <WhyButton operator />
            </Show>
        </div>
    }
}

#[component]
fn Inventions() -> impl IntoView {
    let page: Page = expect_context();
    let is_full = memo(move || page.operators().read().free_slot().is_none());
    let button = move |starter: Starter| {
        let label = starter.title.clone();
        let start = move || page.edit(Edit::Invent(starter.clone().into()));
        view! { <Button label on_press=start disabled=is_full /> }
    };
    let operators = page.operators().get_untracked();
    let copies =
        operators.all().filter(|definition| !definition.id.is_own()).filter_map(Starter::copy_of);
    view! {
        <h2>"Or invent one"</h2>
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
