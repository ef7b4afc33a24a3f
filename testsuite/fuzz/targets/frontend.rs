#![no_main]

use libfuzzer_sys::{fuzz_mutator, fuzz_target, fuzzer_mutate};
use m3_fuzz::{frontend, mutate};

fuzz_target!(|input: &[u8]| {
    frontend::check(input);
});

fuzz_mutator!(|buffer: &mut [u8], size: usize, max_size: usize, seed: u32| {
    mutate::in_place(buffer, size, max_size, frontend::OPERANDS, seed)
        .unwrap_or_else(|| fuzzer_mutate(buffer, size, max_size))
});
