//! Runs random programs, whose generator has worked out what they must print.

use std::fs;
use std::ops::Range;
use std::os::unix::fs::PermissionsExt;
use std::path::{Path, PathBuf};

use m3_testsuite::Sandbox;
use m3_testsuite::random::{Search, Symptom, Target};

const M3: &str = env!("CARGO_BIN_EXE_m3");

fn cache() -> PathBuf {
    Path::new(env!("CARGO_TARGET_TMPDIR")).join("cache")
}

fn agree(seeds: Range<u64>, target: Target, level: &'static str) {
    let failures = Search { m3: M3.into(), cache: cache(), target }.failures(seeds, &[level]);
    let failures: Vec<_> = failures.iter().map(ToString::to_string).collect();
    assert!(
        failures.is_empty(),
        "{failures:#?}\n`make search SEARCH=\"--count 1 --seed N --target {}\"` shrinks one",
        target.name
    );
}

#[test]
fn unoptimized() {
    agree(0..24, Target::host(), "-O0");
}

#[test]
fn optimized() {
    agree(0..24, Target::host(), "-O2");
}

#[test]
fn as_a_whole() {
    agree(0..24, Target::host(), "--release");
}

#[test]
fn on_32_bits() {
    agree(48..60, "i686".parse().unwrap(), "-O2");
}

#[test]
fn big_endian() {
    agree(36..48, "s390x".parse().unwrap(), "-O2");
}

#[test]
fn a_wrong_compiler_is_caught_and_its_failure_becomes_a_small_case() {
    let sandbox = Sandbox::new(Path::new(M3), &cache());
    let wrong_m3 = sandbox.outside("wrong-m3");
    fs::write(&wrong_m3, format!("#!/bin/sh\nsed -i 's/INC(/DEC(/' Seed*.m3 && exec '{M3}' \"$@\"\n")).unwrap();
    fs::set_permissions(&wrong_m3, fs::Permissions::from_mode(0o755)).unwrap();
    let search = Search { m3: wrong_m3, cache: cache(), target: Target::host() };

    let failures = search.failures(0..6, &["-O0"]);
    let failure = failures.into_iter().min_by_key(|failure| failure.lines()).expect("some program shows an INC");
    assert!(failure.lines() > 100, "it has only {} lines to begin with", failure.lines());
    let shrunk = search.shrink(failure);
    assert_eq!(shrunk.symptom, Symptom::RunsWrongly);
    assert!(shrunk.lines() < 40, "it still has {} lines", shrunk.lines());

    shrunk.save(&sandbox.path("")).unwrap();
    let expected = String::from_utf8(sandbox.read("expected.out")).unwrap();
    sandbox.m3("run -q -w -O0").prints(&expected);
    let wrongly = Sandbox::new(&search.m3, &cache()).copy(&sandbox.path("")).m3("run -q -w -O0");
    assert!(wrongly.output() != expected || !wrongly.status.success(), "the case no longer shows the fault");
}
