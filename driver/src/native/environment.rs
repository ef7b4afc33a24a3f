//! The environment variables that change what the C compiler and the linker make.

use std::collections::BTreeMap;
use std::env;
use std::ffi::OsString;
use std::path::{self, PathBuf};
use std::process::Command;

/// Lists of folders with headers. An empty entry is the current folder.
const HEADER_PATHS: [&str; 3] = ["CPATH", "C_INCLUDE_PATH", "CPLUS_INCLUDE_PATH"];
/// Likewise with programs, and with libraries.
const TOOL_PATHS: [&str; 2] = ["COMPILER_PATH", "LIBRARY_PATH"];

/// How the names of the others start. Nix's wrappers take flags from theirs.
const FOR_BOTH: [&str; 7] = ["CCC_", "CLANG_", "COMPILER_PATH", "GCC_", "NIX_", "RC_DEBUG_", "SOURCE_DATE_EPOCH"];
const FOR_LINKER: [&str; 5] = ["GNUTARGET", "LDEMULATION", "LD_", "LIBRARY_PATH", "LLD_"];

pub type Variables = BTreeMap<OsString, OsString>;

pub fn of_compiler() -> Variables {
    starting_with(&[&HEADER_PATHS[..], &FOR_BOTH].concat())
}

/// What the linker heeds besides.
pub fn of_linker() -> Variables {
    starting_with(&FOR_LINKER)
}

fn starting_with(prefixes: &[&str]) -> Variables {
    let is_wanted =
        |name: &OsString| prefixes.iter().any(|start| name.as_encoded_bytes().starts_with(start.as_bytes()));
    let mut variables: Variables = env::vars_os().filter(|(name, _)| is_wanted(name)).collect();
    variables.extend(tool_paths().filter(|(name, _)| is_wanted(name)));
    variables
}

/// The linker runs in a scratch folder, so the folders that it searches are named in full.
pub fn tool_paths() -> impl Iterator<Item = (OsString, OsString)> {
    let spelled = |name: &str| Some((name.into(), env::join_paths(folders(name)).ok().filter(|it| !it.is_empty())?));
    TOOL_PATHS.into_iter().filter_map(spelled)
}

/// The folders that a variable lists, as absolute paths.
pub fn folders(name: &str) -> Vec<PathBuf> {
    let list = env::var_os(name).filter(|list| !list.is_empty());
    let absolute = |folder: PathBuf| path::absolute(path::Path::new(".").join(folder)).ok();
    list.iter().flat_map(env::split_paths).filter_map(absolute).collect()
}

/// Keeps a project's own `time.h` or `signal.h` from a compiler that has the library's C to compile.
pub fn drop_relative_header_folders(compiler: &mut Command) {
    for (name, list) in HEADER_PATHS.into_iter().filter_map(|name| Some((name, env::var_os(name)?))) {
        compiler.env(name, env::join_paths(env::split_paths(&list).filter(|it| it.is_absolute())).unwrap_or_default());
    }
}
