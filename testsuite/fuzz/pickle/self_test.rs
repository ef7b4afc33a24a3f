//! Keeps the fuzzer of the pickle reader in working order, without libFuzzer.

use std::path::Path;

use m3_testsuite::Sandbox;

#[test]
fn the_samples_and_their_neighbours_are_sound_or_refused() {
    let cache = Path::new(env!("CARGO_TARGET_TMPDIR")).join("cache");
    let sandbox = Sandbox::new(Path::new(env!("CARGO_BIN_EXE_m3")), &cache);
    sandbox.copy(Path::new(concat!(env!("CARGO_MANIFEST_DIR"), "/../testsuite/fuzz/pickle")));
    sandbox.m3("check --deny-warnings Fuzzer.m3").exits_with(0);
    sandbox.m3("run --deny-warnings SelfTest.m3").prints("ok\n");
}
