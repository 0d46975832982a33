//! The page: leptos components over one `Store`. No mathematics happens here.

mod app;
mod browser;
mod computed;
mod dialogs;
mod effects;
mod header;
mod shortcuts;
mod sidebar;
mod stage;
mod state;
mod tabs;
mod tour;
mod widgets;

/// Mounts the app in a page, or answers its tasks in a worker.
pub fn start() {
    if web_sys::window().is_some() {
        std::panic::set_hook(Box::new(|panic| browser::host::crashed(&panic.to_string())));
        leptos::mount::mount_to_body(app::App);
    } else {
        browser::worker::serve();
    }
}
