//! Runs random programs, whose generator has worked out what they must print.

use std::ops::Range;
use std::path::Path;

use m3_testsuite::{Sandbox, random};

fn agree(seeds: Range<u64>, word_bits: u32, flags: &str) {
    let cache = Path::new(env!("CARGO_TARGET_TMPDIR")).join("cache");
    for seed in seeds {
        let sandbox = Sandbox::new(Path::new(env!("CARGO_BIN_EXE_m3")), &cache);
        for (name, text) in random::case(seed, word_bits) {
            sandbox.write(name, text);
        }
        let outcome = sandbox.m3(&format!("run -q -w --verify-ir {flags}"));
        let is_right = outcome.status.success() && outcome.stdout == sandbox.read("expected.out");
        assert!(is_right, "seed {seed} with {word_bits}-bit words and {flags} differs from its generator; {outcome}");
    }
}

#[test]
fn unoptimized() {
    agree(0..4, usize::BITS, "-O0");
}

#[test]
fn optimized() {
    agree(0..4, usize::BITS, "-O2");
}

#[test]
fn on_32_bits() {
    agree(4..6, 32, "-O2 --target i686");
}

#[test]
fn big_endian() {
    agree(6..8, 64, "-O2 --target s390x");
}
