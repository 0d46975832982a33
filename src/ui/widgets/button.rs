use leptos::prelude::*;

#[component]
pub fn Button(
    #[prop(into)] label: Signal<String>,
    #[prop(into)] on_press: Callback<()>,
    #[prop(optional)] class: &'static str,
    /// The name of a button whose label is only a sign.
    #[prop(optional)]
    name: Option<&'static str>,
    #[prop(optional, into)] disabled: Signal<bool>,
    /// For one that may have come under the pointer at the first press of a double one.
    #[prop(optional, into)]
    ignores_repeats: Signal<bool>,
) -> impl IntoView {
    // `aria-disabled` keeps the focus on a button that disables itself, as Undo does.
    let press = move |event: web_sys::MouseEvent| {
        let is_slip = event.detail() > 1 && ignores_repeats.get_untracked();
        if !disabled.get_untracked() && !is_slip {
            on_press.run(());
        }
    };
    view! {
        <button
            type="button"
            class=class
            aria-label=name
            title=name
            aria-disabled=move || disabled.get().then_some("true")
            tabindex=move || disabled.get().then_some("-1")
            on:click=press
        >
            {label}
        </button>
    }
}
