#![no_main]

libfuzzer_sys::fuzz_target!(|input: &[u8]| convex_extensions::fuzzing::lesson(input));
