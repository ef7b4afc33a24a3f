//! The `m3` command, as its users meet it.

mod cache;
mod commands;
mod finding;
mod native;
mod packages;
mod quake;
mod streams;
mod workspace;

use std::path::Path;

use m3_testsuite::Sandbox;

const M3: &str = env!("CARGO_BIN_EXE_m3");

fn sandbox() -> Sandbox {
    Sandbox::new(M3.as_ref(), &Path::new(env!("CARGO_TARGET_TMPDIR")).join("cache"))
}

/// A sandbox that holds these files.
fn with(files: &[(&str, &str)]) -> Sandbox {
    let sandbox = sandbox();
    for (name, contents) in files {
        sandbox.write(name, contents);
    }
    sandbox
}

/// A main module that prints a text. `imports` has a comma before each name.
fn printing(imports: &str, text: &str) -> String {
    format!("MODULE Main; IMPORT IO{imports}; BEGIN IO.Put({text}) END Main.")
}

/// An interface whose constant `Name` has this text.
fn naming(interface: &str, text: &str) -> String {
    format!("INTERFACE {interface}; CONST Name = \"{text}\"; END {interface}.")
}
