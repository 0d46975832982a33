//! Prints the opening view, for `scripts/build` to put in the page.

fn main() {
    #[cfg(not(target_arch = "wasm32"))]
    print!("{}", convex_extensions::opening_view());
}
