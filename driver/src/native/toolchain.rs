//! Choosing and running the C compiler, which also drives the linker.

use std::ffi::OsString;
use std::path::{Path, PathBuf};
use std::process::{Command, Output};
use std::{env, fs};

use m3_backend::Target;

use super::environment;
use crate::cache::{Key, KeyBuilder};
use crate::failure::{Failure, IoContext, Result};
use crate::files;
use crate::report::Reporter;

const CLANG: [&str; 2] = ["clang-22", "clang"];

/// The C that comes with old Modula-3 programs predates these being errors.
pub(super) const LENIENCE: [&str; 4] = [
    "-Wno-error=implicit-function-declaration",
    "-Wno-error=implicit-int",
    "-Wno-error=int-conversion",
    "-Wno-error=incompatible-pointer-types",
];

pub struct Toolchain {
    compiler: PathBuf,
    /// For compiling and linking alike.
    target_flags: Vec<OsString>,
    linker_flags: Vec<OsString>,
    is_cross: bool,
    /// Changes when the compiler is upgraded, or its environment changes.
    pub(super) compiler_key: Key,
    /// Likewise for the linker too.
    pub key: Key,
}

impl Toolchain {
    /// clang with lld if they are there, else for the host any C compiler. M3_CC overrides the choice.
    pub fn find(target: &Target, sysroot: Option<&Path>) -> Result<Self> {
        let is_cross = Target::host() != Some(target);

        let missing =
            |tool: &str, packages: &str| Failure::MissingTool { tool: tool.into(), packages: packages.into() };

        let (mut target_flags, mut lld) = (Vec::new(), None);
        let compiler = if let Some(name) = env::var_os("M3_CC").filter(|name| !name.is_empty()) {
            which::which(&name)
                .map_err(|_| Failure::Usage(format!("M3_CC names `{}`, which is no program", name.display())))?
        } else if let Some(clang) = first(&CLANG) {
            lld = first(&["ld.lld-22", "ld.lld"]);
            target_flags.extend(is_cross.then(|| format!("--target={}", target.triple).into()));
            if lld.is_none() && (is_cross || first(&["ld"]).is_none()) {
                return Err(missing("a linker", "lld-22"));
            }
            clang
        } else if is_cross {
            return Err(missing("clang, which links for other machines", "clang-22 lld-22"));
        } else {
            first(&["cc", "gcc"]).ok_or_else(|| missing("a C compiler and linker", "clang-22 lld-22"))?
        };

        let mut linker_flags = Vec::from_iter(lld.as_ref().map(|lld| joined("--ld-path=", lld)));
        let system_gcc = || gcc_libraries(Path::new("/"), target);
        match sysroot {
            Some(folder)
                if !["usr/include", "include"].iter().any(|part| folder.join(part).join("errno.h").exists()) =>
            {
                return Err(Failure::Usage(format!(
                    "`{}` is no sysroot: it has no usr/include/errno.h",
                    folder.display()
                )));
            }
            Some(folder) => {
                target_flags.extend(["--sysroot".into(), files::absolute(folder)?.into()]);
                // A copy of a machine's files need not hold a compiler's start-up files and unwinder.
                let borrowed = gcc_libraries(folder, target).is_none().then(system_gcc).flatten();
                linker_flags.extend(borrowed.iter().flat_map(|gcc| [joined("-B", gcc), joined("-L", gcc)]));
            }
            None if is_cross && !(cross_root(target).join("lib/crti.o").exists() && system_gcc().is_some()) => {
                return Err(missing(&format!("the C library for {}", target.name), &cross_packages(target)));
            }
            None => {}
        }
        let stamp =
            |tool: &PathBuf| fs::metadata(tool).ok().map(|file| (tool.clone(), file.len(), file.modified().ok()));
        // The compiler looks for these itself.
        let helpers = |name: &str| {
            let listed = environment::folders("COMPILER_PATH").into_iter().map(|folder| folder.join(name));
            listed.chain(first(&[name])).map(|helper| stamp(&helper)).collect::<Vec<_>>()
        };
        let compiler_key = KeyBuilder::new("compiler")
            .value((stamp(&compiler), helpers("as"), &target_flags, environment::of_compiler()))
            .finish();
        let linkers = lld.as_ref().map_or_else(|| helpers("ld"), |lld| vec![stamp(lld)]);
        let key = KeyBuilder::new("toolchain")
            .keys([compiler_key])
            .value((linkers, &linker_flags, environment::of_linker()))
            .finish();
        Ok(Self { compiler, target_flags, linker_flags, is_cross, compiler_key, key })
    }

    /// Runs the compiler with a user's arguments.
    pub fn run(&self, arguments: impl IntoIterator<Item = OsString>, folder: &Path, reporter: &Reporter) -> Result<()> {
        let mut command = self.linker();
        command.arg("-Wno-unused-command-line-argument").args(LENIENCE).args(arguments).current_dir(folder);
        reporter.warning("tool-output", &run(&mut command, "the C compiler".into(), reporter)?);
        Ok(())
    }

    /// LLVM's version of a tool such as `ar`, which knows every target, or else for the host the system's.
    pub(super) fn binary_utility(&self, name: &str) -> Result<Command> {
        let llvm = first(&[&format!("llvm-{name}-22"), &format!("llvm-{name}")]);
        let missing = || Failure::MissingTool { tool: format!("llvm-{name}"), packages: "llvm-22".into() };
        llvm.or_else(|| first(&[name]).filter(|_| !self.is_cross)).map(Command::new).ok_or_else(missing)
    }

    pub(super) fn compiler(&self) -> Command {
        let mut command = Command::new(&self.compiler);
        command.args(&self.target_flags).arg("-pthread").envs(environment::tool_paths());
        command
    }

    pub(super) fn links_with_lld(&self) -> bool {
        self.linker_flags.iter().any(|flag| flag.as_encoded_bytes().starts_with(b"--ld-path="))
    }

    pub(super) fn linker(&self) -> Command {
        let mut command = self.compiler();
        command.args(&self.linker_flags);
        command
    }
}

fn first(programs: &[&str]) -> Option<PathBuf> {
    programs.iter().find_map(|name| which::which(name).ok())
}

/// LLVM itself would only grumble at an unknown processor, or abort. So clang is asked first, if it is there.
pub fn check_cpu(target: &Target, cpu: &str) -> Result<()> {
    let Some(clang) = first(&CLANG) else { return Ok(()) };
    let flags = ["-cc1", "-triple", target.triple, "-target-cpu", cpu, "-fsyntax-only", "-x", "c", "/dev/null"];
    match Command::new(&clang).args(flags).output().doing("run", &clang)? {
        answer if answer.status.success() => Ok(()),
        answer => {
            let complaint = String::from_utf8_lossy(&answer.stderr);
            let known = complaint.split_once("values are:").map(|(_, names)| format!("; it has{}", names.trim_end()));
            Err(Failure::Usage(format!("{} has no processor named `{cpu}`{}", target.name, known.unwrap_or_default())))
        }
    }
}

/// Debian's packages with the target's C library and libgcc. Their names have no underscores.
fn cross_packages(target: &Target) -> String {
    format!("libc6-dev-{}-cross gcc-{}", target.debian_name, target.triple.replace('_', "-"))
}

/// Where Debian keeps another machine's C library.
pub fn cross_root(target: &Target) -> PathBuf {
    Path::new("/usr").join(target.triple)
}

/// The folder below `root` that has GCC's libraries for the target.
fn gcc_libraries(root: &Path, target: &Target) -> Option<PathBuf> {
    let list = |folder: PathBuf| files::list(&folder).unwrap_or_default();
    let machines = ["usr/lib/gcc", "usr/lib/gcc-cross"].into_iter().flat_map(|place| list(root.join(place)));
    let versions = machines.filter(|machine| files::name_of(machine).starts_with(target.name)).flat_map(list);
    versions.rev().find(|version| version.join("libgcc_eh.a").exists())
}

/// What runs the target's programs, unless this machine does.
pub fn emulator(target: &Target) -> Result<Option<PathBuf>> {
    let missing = |_| Failure::MissingTool { tool: target.emulator.into(), packages: "qemu-user".into() };
    (!runs_here(target)).then(|| which::which(target.emulator).map_err(missing)).transpose()
}

fn runs_here(target: &Target) -> bool {
    // An x86-64 machine needs the 32-bit C library, and a kernel that will start it.
    let starts = |loader| Command::new(loader).arg("--version").output().is_ok_and(|answer| answer.status.success());
    Target::host() == Some(target) || (target.name == "i686" && starts("/lib/ld-linux.so.2"))
}

pub(super) fn joined(flag: &str, path: &Path) -> OsString {
    [flag.as_ref(), path.as_os_str()].into_iter().collect()
}

/// Runs a tool, and gives what it said.
pub(super) fn run(command: &mut Command, task: String, reporter: &Reporter) -> Result<String> {
    reporter.detail("Running", spelling(command));
    let result = command.output().doing("run", command.get_program().as_ref())?;
    let (is_success, output) = (result.status.success(), all_output(result));
    if is_success { Ok(output) } else { Err(Failure::ToolFailed { task, output }) }
}

pub(super) fn spelling(command: &Command) -> String {
    let words = [command.get_program()].into_iter().chain(command.get_args()).map(|word| word.to_string_lossy());
    words.collect::<Vec<_>>().join(" ")
}

pub(super) fn all_output(Output { stdout, stderr, .. }: Output) -> String {
    String::from_utf8_lossy(&[stdout, stderr].concat()).into_owned()
}

#[test]
fn packages_are_spelled_as_debian_spells_them() {
    assert_eq!(Target::find("x86_64").map(cross_packages).unwrap(), "libc6-dev-amd64-cross gcc-x86-64-linux-gnu");
}
