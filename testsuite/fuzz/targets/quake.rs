#![no_main]

use libfuzzer_sys::{fuzz_mutator, fuzz_target, fuzzer_mutate};
use m3_fuzz::{mutate, quake};

fuzz_target!(|input: &[u8]| {
    quake::run(input);
});

fuzz_mutator!(|buffer: &mut [u8], size: usize, max_size: usize, seed: u32| {
    mutate::in_place(buffer, size, max_size, quake::OPERANDS, seed)
        .unwrap_or_else(|| fuzzer_mutate(buffer, size, max_size))
});
