//! The entry point of the second program, which runs only in workers.

fn main() {
    #[cfg(target_arch = "wasm32")]
    convex_extensions::start_worker();
}
