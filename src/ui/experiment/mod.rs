//! The Experiment tab.

use leptos::prelude::*;

use super::browser::worker::Offered;

pub fn services() -> Vec<Offered> {
    Vec::new()
}

/// Provides the state that outlives a visit to another tab.
pub fn provide_state() {}

#[component]
pub fn ExperimentTab() -> impl IntoView {}
