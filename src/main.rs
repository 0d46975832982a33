//! The page's entry point. The same binary also runs as the page's worker.

fn main() {
    #[cfg(target_arch = "wasm32")]
    convex_extensions::start();
    #[cfg(not(target_arch = "wasm32"))]
    eprintln!("This program runs in a browser: start it with scripts/serve.");
}
