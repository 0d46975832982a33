#![no_main]

libfuzzer_sys::fuzz_target!(|input: &str| convex_extensions::fuzzing::formula(input));
