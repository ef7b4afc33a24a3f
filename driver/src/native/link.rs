//! Linking objects into an executable.

use std::fs;
use std::time::SystemTime;

use super::toolchain::{self, joined};
use super::{Native, Toolchain, depfile};
use crate::cache::Product;
use crate::failure::{IoContext, Result};
use crate::files;
use crate::report::Reporter;

pub struct Object {
    /// What the linker's messages call it.
    pub name: String,
    pub contents: Vec<u8>,
}

pub fn link(toolchain: &Toolchain, objects: &[Object], native: &Native, reporter: &Reporter) -> Result<Product> {
    // The linker reads private copies, which no other build can trim from the cache.
    let (start, scratch) = (SystemTime::now(), files::scratch()?);
    let mut command = toolchain.linker();
    for (number, Object { name, contents }) in objects.iter().enumerate() {
        let name = format!("{number}-{name}.o");
        fs::write(scratch.path().join(&name), contents).doing("write in", scratch.path())?;
        command.arg(name);
    }
    command.args(native.library_folders.iter().map(|folder| joined("-L", folder))).args(&native.link_arguments);
    // With the unwinder linked in, a program loads no more shared libraries than a C program does.
    command.args([if native.is_static { "-static" } else { "-pie" }, "-static-libgcc", "-Wl,--as-needed", "-lm"]);
    command.args(["-Wl,--gc-sections,--eh-frame-hdr,--dependency-file=program.d", "-o", "program"]);

    let messages = toolchain::run(command.current_dir(&scratch), "linking".into(), reporter)?;
    let program = scratch.path().join("program");
    let dependencies = depfile::read(&program.with_extension("d"), start);
    Ok(Product { contents: fs::read(&program).doing("read", &program)?, messages, dependencies })
}
