use leptos::prelude::*;

/// Where the slice lies in the cube.
#[component]
pub fn Locator() -> impl IntoView {}
