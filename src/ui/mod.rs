//! The page: leptos components over one `Store`. No mathematics happens here.

mod app;
mod browser;
mod canvas;
mod dialogs;
mod experiment;
mod figures;
mod header;
mod hints;
mod lesson;
mod memo;
mod notice;
mod shortcuts;
mod sidebar;
mod state;
mod tabs;
mod widgets;

use browser::worker::offer;

/// Mounts the app in a page, or runs one of its services in a worker.
pub fn start() {
    if web_sys::window().is_some() {
        std::panic::set_hook(Box::new(|panic| browser::host::crashed(&panic.to_string())));
        leptos::mount::mount_to_body(app::App);
    } else {
        let own = vec![offer::<crate::analysis::Solver>(), offer::<crate::analysis::Reporter>()];
        browser::worker::serve([own, tabs::services(), experiment::services()].concat());
    }
}
