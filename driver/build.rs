//! Names this build of the compiler by its code, so that the cache never serves another build's objects.
//!
//! The library has a name of its own, since each of its units is part of just the keys that it bears on.

use std::{fs, io};

use walkdir::WalkDir;

fn main() -> io::Result<()> {
    hash("M3_COMPILER_ID", &["../frontend/src", "../middle/src", "../backend/src"])?;
    hash("M3_LIBRARY_ID", &["../m3rt"])?;
    hash("M3_DRIVER_ID", &["src", "quake/src"])
}

fn hash(variable: &str, folders: &[&str]) -> io::Result<()> {
    let mut hasher = blake3::Hasher::new();
    for folder in folders {
        println!("cargo::rerun-if-changed={folder}");
        for entry in WalkDir::new(folder).sort_by_file_name() {
            let entry = entry?;
            if entry.file_type().is_file() {
                hasher.update(entry.path().as_os_str().as_encoded_bytes());
                hasher.update(blake3::hash(&fs::read(entry.path())?).as_bytes());
            }
        }
    }
    println!("cargo::rustc-env={variable}={}", hasher.finalize());
    Ok(())
}
