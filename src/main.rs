//! Mounts the page, or serves it as its worker.

fn main() {}
