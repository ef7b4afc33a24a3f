//! Linking objects into an executable, or into a library for C.

use std::ffi::{OsStr, OsString};
use std::fs;
use std::process::Command;
use std::time::SystemTime;

use tempfile::TempDir;

use super::standby::Standby;
use super::toolchain::{self, joined};
use super::{Native, Toolchain, depfile};
use crate::cache::{Cache, Product};
use crate::failure::{Failure, IoContext, Result};
use crate::files::{self, has_extension};
use crate::report::Reporter;

pub struct Object {
    /// What the linker's messages call it.
    pub name: String,
    pub contents: Vec<u8>,
}

/// Where the linker lists the files that it read.
pub(super) const DEPFILE: &str = "inputs.d";

/// With the unwinder linked in, a program loads no more shared libraries than a C program does. [`SHARED_UNWINDER`] comes
/// before these where that will not do.
const FINAL_FLAGS: [&str; 4] = ["-static-libgcc", "-Wl,--as-needed", "-lm", "-Wl,--gc-sections,--eh-frame-hdr"];

/// The unwinder that C++ and the C library use. A personality routine must call the one that called it, so a process must
/// have no other.
const SHARED_UNWINDER: &str = "-lgcc_s";

/// The C library's functions that load that unwinder, or may lead to code that does.
const UNWINDER_LOADERS: [&str; 7] =
    ["dlopen", "dlmopen", "dlsym", "dlvsym", "pthread_cancel", "pthread_exit", "thrd_exit"];

/// Links a program. It is started early, so that it has loaded by the time that the objects are ready.
pub struct Linker<'a> {
    toolchain: &'a Toolchain,
    native: &'a Native,
    standby: Option<Standby>,
}

impl<'a> Linker<'a> {
    pub fn start(toolchain: &'a Toolchain, native: &'a Native, cache: &Cache) -> Self {
        let arguments = search_flags(native).chain(program_flags(native));
        Self { toolchain, native, standby: Standby::start(toolchain, arguments.collect(), cache) }
    }

    pub fn link(self, objects: &[Object], reporter: &Reporter) -> Result<Product> {
        let Self { toolchain, native, mut standby } = self;
        let mut link_with = |unwinder: Option<&str>| {
            let mut link = Link::new(toolchain, objects, native)?;
            link.command.args(unwinder).args(program_flags(native));
            let direct = standby
                .take()
                .and_then(|lld| lld.link(link.scratch.path(), &link.objects, unwinder, "program", reporter));
            let messages = direct.map_or_else(|| link.run("program", reporter), Ok)?;
            link.product("program", messages)
        };
        if may_load_unwinder(objects, native) { with_shared_unwinder(link_with) } else { link_with(None) }
    }
}

fn may_load_unwinder(objects: &[Object], native: &Native) -> bool {
    // A symbol's name ends with a zero, and may be the tail of another. Any other string that matches does no harm.
    let mut strings = objects.iter().flat_map(|object| object.contents.split(|&byte| byte == 0));
    let is_loader = |string: &[u8]| UNWINDER_LOADERS.iter().any(|name| string.ends_with(name.as_bytes()));
    !native.is_static && (!native.link_arguments.is_empty() || strings.any(is_loader))
}

/// A system that lacks the shared unwinder cannot load it either, so there the static one will do.
fn with_shared_unwinder(mut link_with: impl FnMut(Option<&str>) -> Result<Product>) -> Result<Product> {
    match link_with(Some(SHARED_UNWINDER)) {
        Err(Failure::ToolFailed { output, .. }) if output.contains("gcc_s") => link_with(None),
        result => result,
    }
}

fn search_flags(native: &Native) -> impl Iterator<Item = OsString> {
    native.library_folders.iter().map(|folder| joined("-L", folder))
}

fn program_flags(native: &Native) -> impl Iterator<Item = OsString> {
    let kind = if native.is_static { "-static" } else { "-pie" };
    native.link_arguments.iter().cloned().chain([kind].into_iter().chain(FINAL_FLAGS).map(Into::into))
}

/// A library shows only `symbols`, so that several can be in one program, each with its own runtime.
pub struct LibraryLink<'a> {
    pub toolchain: &'a Toolchain,
    pub objects: &'a [Object],
    pub native: &'a Native,
    pub symbols: &'a [String],
}

impl LibraryLink<'_> {
    pub fn shared(&self, soname: &str, reporter: &Reporter) -> Result<Product> {
        with_shared_unwinder(|unwinder| self.shared_with(unwinder, soname, reporter))
    }

    fn shared_with(&self, unwinder: Option<&str>, soname: &str, reporter: &Reporter) -> Result<Product> {
        let mut link = Link::new(self.toolchain, self.objects, self.native)?;
        link.write("symbols", format!("{{ global: {}; local: *; }};", self.symbols.join("; ")))?;
        link.command.args(unwinder).args(&self.native.link_arguments).arg("-shared").args(FINAL_FLAGS);
        // It cannot be unloaded, since it has threads and a signal handler.
        link.command.args([
            "-Wl,--version-script=symbols,-z,defs,-z,nodelete",
            "-Xlinker",
            &format!("-soname={soname}"),
        ]);
        let messages = link.run("library", reporter)?;
        link.product("library", messages)
    }

    /// Its one member is the objects merged. The host has to link [`needed_libraries`].
    pub fn archive(&self, name: &str, reporter: &Reporter) -> Result<Product> {
        let (mut link, member) = (Link::new(self.toolchain, self.objects, self.native)?, format!("{name}.o"));
        link.write("symbols", self.symbols.join("\n"))?;
        link.command.args(self.native.link_arguments.iter().filter(|argument| is_merged(argument)));
        link.command.args(["-r", "-nostdlib", "-Wno-unused-command-line-argument", "-Wl,--force-group-allocation"]);
        let mut messages = link.run(&member, reporter)?;
        for (tool, arguments) in
            [("objcopy", ["--keep-global-symbols=symbols", &member].as_slice()), ("ar", &["rcsD", "library", &member])]
        {
            let mut command = self.toolchain.binary_utility(tool)?;
            messages +=
                &toolchain::run(command.args(arguments).current_dir(&link.scratch), "archiving".into(), reporter)?;
        }
        link.product("library", messages)
    }
}

/// The linker's arguments that must follow an archive.
pub fn needed_libraries(native: &Native) -> String {
    let others = native.link_arguments.iter().filter(|argument| !is_merged(argument)).cloned();
    let arguments = search_flags(native).chain(others);
    arguments.map(|argument| format!("{} ", argument.display())).collect::<String>() + "-lm -pthread"
}

fn is_merged(argument: &OsStr) -> bool {
    has_extension(argument.as_ref(), &["o", "a"]) && !argument.as_encoded_bytes().starts_with(b"-")
}

/// One run of the linker. It reads private copies of the objects, which no other build can trim from the cache.
struct Link {
    command: Command,
    objects: Vec<String>,
    scratch: TempDir,
    start: SystemTime,
}

impl Link {
    fn new(toolchain: &Toolchain, objects: &[Object], native: &Native) -> Result<Self> {
        let mut link = Self {
            command: toolchain.linker(),
            objects: Vec::new(),
            scratch: files::scratch()?,
            start: SystemTime::now(),
        };
        for (number, Object { name, contents }) in objects.iter().enumerate() {
            let name = format!("{number}-{name}.o");
            link.write(&name, contents)?;
            link.objects.push(name);
        }
        link.command.args(&link.objects).args(search_flags(native));
        Ok(link)
    }

    fn write(&self, name: &str, contents: impl AsRef<[u8]>) -> Result<()> {
        fs::write(self.scratch.path().join(name), contents).doing("write in", self.scratch.path())
    }

    fn run(&mut self, output: &str, reporter: &Reporter) -> Result<String> {
        self.command.args([&format!("-Wl,--dependency-file={DEPFILE}"), "-o", output]).current_dir(&self.scratch);
        toolchain::run(&mut self.command, "linking".into(), reporter)
    }

    fn product(self, name: &str, messages: String) -> Result<Product> {
        let (path, dependencies) =
            (self.scratch.path().join(name), depfile::read(&self.scratch.path().join(DEPFILE), self.start));
        Ok(Product { contents: fs::read(&path).doing("read", &path)?, messages, dependencies })
    }
}
