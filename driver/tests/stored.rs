//! What users stored with release 4a3e2cd must still open. The case `stored/pickles` reads its pickles.

use std::fs;
use std::path::Path;

use m3_testsuite::{Sandbox, root};

/// Holds the package `ledger` as that release shipped it, and not its source.
fn with_shipped_package() -> Sandbox {
    let cache = Path::new(env!("CARGO_TARGET_TMPDIR")).join("cache");
    let sandbox = Sandbox::new(env!("CARGO_BIN_EXE_m3").as_ref(), &cache);
    sandbox.copy(&root().join("shipped/client")).copy_to(&root().join("shipped/home"), &sandbox.outside("home"));
    sandbox
}

#[test]
fn a_shipped_package_can_be_imported() {
    let outcome = with_shipped_package().m3("run -q").prints("150 crowns\n1 6\ncredit\nCount twice\n");
    assert_eq!(outcome.stderr, "");
}

#[test]
fn a_shipped_package_still_hides_its_interface() {
    let sandbox = with_shipped_package();
    sandbox.write("src/Main.m3", "MODULE Main; IMPORT Rounding; BEGIN EVAL Rounding.ToTens(1) END Main.");
    sandbox.m3("check").exits_with(0).says("the package `ledger` hides its interface `Rounding`");
}

/// Starts of the paths whose instances and opaque types are no collections.
const NO_COLLECTIONS: &[&str] = &[
    // Handles on what lives in one process
    "core/runtime/",
    "core/thread/",
    "core/time/",
    "libm3/formatter/",
    "libm3/os/",
    "libm3/pickle/",
    "libm3/reflection/",
    "libm3/streams/",
    "os/",
    "packages/parseparams/",
    "packages/tcp/",
    // Paths, whose addresses a pickle drops
    "libm3/geometry/Path",
    // Texts, which are pickled as their characters
    "core/text/",
    "libm3/text/classes/",
    // Procedures
    "core/float/",
    "core/word/",
    "libm3/arith/",
    "libm3/sort/",
];

/// Generics whose instances have no values of their own.
const NO_VALUES: &[&str] = &["ListSort", "PQueueRep", "SequenceRep", "Set"];

/// Whether an interface instantiates a generic or has an opaque type, as each collection does.
fn may_be_collection(source: &str) -> bool {
    let words: Vec<_> = source.split(|c: char| c.is_whitespace() || c == '(').filter(|word| !word.is_empty()).collect();
    match words.windows(4).find(|words| words[0] == "INTERFACE" && words[2] == "=") {
        Some(heading) => !NO_VALUES.contains(&heading[3]),
        None => source.contains("<:"),
    }
}

#[test]
fn the_stored_pickles_have_every_collection_of_the_library() {
    // The case prints the names of what it found in its data.
    let stored = fs::read_to_string(root().join("cases/stored/pickles/expected.out")).unwrap();
    let mut collections = Vec::new();
    for (path, source) in m3rt::files() {
        let path = path.to_str().unwrap();
        let Some(name) = path.rsplit('/').next().unwrap().strip_suffix(".i3") else { continue };
        let is_exempt = NO_COLLECTIONS.iter().any(|start| path.starts_with(start));
        if !is_exempt && may_be_collection(&String::from_utf8_lossy(source)) {
            collections.push(name.to_owned());
        }
    }
    assert!(["TextRefTbl", "Property"].iter().all(|known| collections.iter().any(|name| name == known)));
    collections.retain(|name| !stored.lines().any(|line| line == name));
    assert!(collections.is_empty(), "no stored pickle has {collections:?}; docs/testing.md says how to add one");
}
