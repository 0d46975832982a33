//! Natively, the command. As WebAssembly, the page and its worker.

#[cfg(target_arch = "wasm32")]
fn main() {
    convex_extensions::start();
}

#[cfg(not(target_arch = "wasm32"))]
fn main() -> std::process::ExitCode {
    // The file is empty in the repository. `scripts/package` puts the one-file app in its place.
    convex_extensions::run_command(include_str!("../assets/built-page.html"))
}
