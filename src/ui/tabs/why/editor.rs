//! The user's own operators: making, editing and removing one.

use leptos::prelude::*;

use crate::content::Starter;
use crate::document::Tab;
use crate::extension::{OperatorId, built_in};
use crate::formula::{Side, Slopes, SlopesError};
use crate::ui::memo::memo;
use crate::ui::state::{Derived, Store};
use crate::ui::widgets::{Button, FormulaField};

/// Fills a free slot, compares the new operator with the one that it came from, and opens its editor.
pub fn invent(store: Store, starter: &Starter) {
    let Some(id) = store.operators().read_untracked().free_slot() else { return };
    store.replace_with(|document| {
        let define =
            |name: &&str| document.operators.define(id, name, starter.slopes.clone()).is_ok();
        starter
            .name
            .into_iter()
            .chain([id.key()])
            .find(define)
            .expect("a slot's key is a name for it");
        document.view.compare([id, starter.original.unwrap_or(built_in::M)]);
        (document.view.tab, document.view.explained, document.view.planes) =
            (Tab::Explore, Some(id), None);
    });
}

#[component]
pub fn Editor(operator: OperatorId) -> impl IntoView {
    let store: Store = expect_context();
    let remove = move || store.replace_with(|document| document.remove_operator(operator));
    view! {
        <div class="stack editor" role="group" aria-label="Your operator">
            <NameField operator />
            {Side::BOTH.map(|side| view! { <RuleField operator side /> })}
            <p class="caption">
                "Each subset A has a plane through its corner, with these slopes along the elements i. Use "
                <code>"g(X)"</code>
                " and "
                <code>"h(X)"</code>
                ", which is g less its modular part, for X among "
                <code>"A V i A+i A-i V-i V-A {}"</code>
                "; the best 1/γ as "
                <code>"k"</code>
                "; and "
                <code>"|A| n min max abs"</code>
                "."
            </p>
            <div class="row">
                <Button label="Prove something about it" on_press=move || store.update_view(|view| view.tab = Tab::Prove) />
                <Button label="Remove it" class="link push" on_press=remove />
            </div>
        </div>
    }
}

#[component]
fn NameField(operator: OperatorId) -> impl IntoView {
    let store: Store = expect_context();
    let (typed, error) = (RwSignal::new(None::<String>), RwSignal::new(None::<String>));
    let rename = move |event| {
        let name = event_target_value(&event);
        store.edit_operators(|operators| {
            let slopes = operators[operator].slopes().expect("an own operator has slopes").clone();
            error.set(
                operators
                    .define(operator, &name, slopes)
                    .err()
                    .map(|error| format!("Not renamed: {error}.")),
            );
        });
        typed.set(Some(name));
    };
    view! {
        <label class="row">
            "Name"
            <input
                type="text"
                autocomplete="off"
                data-testid="own-name"
                prop:value=move || typed.get().unwrap_or_else(|| store.operators().read().symbol(operator).into())
                on:input=rename
                on:blur=move |_| {
                    typed.set(None);
                    error.set(None);
                }
            />
        </label>
        <p class="field-error" aria-live="polite">{error}</p>
    }
}

#[component]
fn RuleField(operator: OperatorId, side: Side) -> impl IntoView {
    let (store, derived): (Store, Derived) = (expect_context(), expect_context());
    let text =
        move |side| Some(store.operators().read().get(operator)?.slopes()?.text(side).to_string());
    let change = move |typed: String| {
        let rule = |own| if own == side { Some(typed.clone()) } else { untrack(|| text(own)) };
        let [inside, outside] = Side::BOTH.map(|own| rule(own).unwrap_or_default());
        match Slopes::new(&inside, &outside) {
            Ok(slopes) => store.edit_operators(|operators| {
                let name = operators.symbol(operator).to_string();
                operators.define(operator, &name, slopes).expect("it has that name already");
            }),
            Err(SlopesError::Rule(_, error)) => return Err(error),
            Err(SlopesError::NotTwoRules) => unreachable!("two rules were given"),
        }
        Ok(())
    };
    let undefined = memo(move || {
        let extensions = derived.extensions.get();
        let undefined =
            extensions.undefined(operator).filter(|undefined| undefined.side() == side)?;
        Some(undefined.explain(&derived.names.read()))
    });
    let (name, test_id) = match side {
        Side::Inside => ("Slope for i in A", "own-inside"),
        Side::Outside => ("Slope for i not in A", "own-outside"),
    };
    view! {
        <span aria-hidden="true">{name}</span>
        <FormulaField
            name
            test_id
            value=memo(move || text(side).unwrap_or_default())
            on_change=Callback::new(change)
            standing_error=undefined
        />
    }
}
