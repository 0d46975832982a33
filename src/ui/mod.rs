//! The page. It sends messages to the state, shows it, and runs its effects. No mathematics happens
//! here.

// Each module uses only those above it.
mod memo;

mod browser;

mod signals;

mod widgets;

mod canvas;

mod focus;

mod drags;
mod handle;
mod inbox;
mod shortcuts;

mod experiment;
mod figures;
mod sidebar;

mod tabs;

mod lesson;

mod dialogs;
mod header;
mod notice;

mod app;

use crate::state::jobs::{first_services, second_services};

/// Mounts the app in a page, or runs one of its services in a worker.
pub fn start() {
    if web_sys::window().is_some() {
        std::panic::set_hook(Box::new(|panic| browser::host::crashed(&panic.to_string())));
        leptos::mount::mount_to_body(app::App);
    } else {
        browser::worker::serve(first_services());
    }
}

/// Runs one of the services that are `IS_APART`.
pub fn start_worker() {
    browser::worker::serve(second_services());
}
