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
) -> impl IntoView {
    // `aria-disabled` keeps the focus on a button that disables itself, as Undo does.
    let press = move |_| {
        if !disabled.get_untracked() {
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
