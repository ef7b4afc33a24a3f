//! CM3's command line, turned into our own.

use std::ffi::OsString;
use std::path::Path;
use std::{env, fs};

use clap::Parser;
use m3_backend::Target;

use crate::cli::Cli;
use crate::failure::{Failure, IoContext, Result};
use crate::files;
use crate::package::{DEFAULT_PROGRAM, Layout, build_folder_name};

const HELP: &str = "\
Usage: cm3 [-build | -clean | -realclean | -ship] [OPTIONS]

  -override, -x        read src/m3overrides
  -DNAME, -DNAME=TEXT  define a variable for the m3makefile
  -g                   add debugging information
  -widecharuni         let WIDECHAR hold all of Unicode; -widechar16 does not
  -o NAME              name the program, if there is no m3makefile
  -commands, -verbose  say what is compiled and why, and show the commands
  -silent              print only errors and warnings
  -version
";

/// Options that ask for what m3 always does, or for output that it lacks.
const IGNORED: &str = "-O -keep -k -why -times -once -gui -console -windows -w1 -w2 -w3 -g0 -no-m3ship-resolution";

/// The arguments, if we were called through a link named `cm3` or `m3build`.
pub fn arguments_through_link() -> Option<Vec<OsString>> {
    let mut arguments = env::args_os();
    let name = files::name_of(arguments.next()?.as_ref());
    ["cm3", "m3build"].contains(&&*name).then(|| arguments.collect())
}

/// The commands to run, in order.
pub fn translate(arguments: Vec<OsString>) -> Result<Vec<Cli>> {
    let (mut verbs, mut build_flags, mut verbosity) = (Vec::new(), Vec::new(), None);
    let (mut uses_overrides, mut program) = (false, OsString::from(DEFAULT_PROGRAM));
    let mut arguments = arguments.into_iter();
    while let Some(argument) = arguments.next() {
        match &*argument.to_string_lossy() {
            "-build" => verbs.push("build"),
            "-clean" | "-realclean" => verbs.push("clean"),
            "-ship" | "-buildship" => verbs.push("ship"),
            "-override" | "-x" => uses_overrides = true,
            "-commands" | "-verbose" | "-debug" => verbosity = Some("--verbose"),
            "-silent" => verbosity = Some("--quiet"),
            "-w0" => build_flags.push("-w".into()),
            "-widechar16" | "-widechar-16" => build_flags.push("--widechar=16".into()),
            "-widecharuni" | "-widechar-uni" => build_flags.push("--widechar=32".into()),
            "-o" => program = arguments.next().ok_or_else(|| Failure::Usage("-o needs a name".into()))?,
            "-version" | "--version" => return print(&format!("m3 version {}\n", env!("CARGO_PKG_VERSION"))),
            "-help" | "--help" | "-?" => return print(HELP),
            flag if IGNORED.split(' ').any(|ignored| ignored == flag) => {}
            flag if flag == "-g" || flag.len() > 2 && flag.starts_with("-D") => build_flags.push(argument.clone()),
            other => {
                return Err(Failure::Usage(format!(
                    "`{other}` is not an option that we take from cm3; see `cm3 -help`"
                )));
            }
        }
    }
    build_flags.extend((!uses_overrides).then(|| "--no-overrides".into()));
    verbs.extend(verbs.is_empty().then_some("build"));

    // CM3 can be run in a package's build folder too.
    let package = [".", ".."]
        .into_iter()
        .find(|path| Layout::at(path.as_ref()).is_some() && (*path == "." || is_in_build_folder()));
    let loose_program = Target::host().filter(|_| package.is_none()).map(|host| {
        let root = if env::current_dir().is_ok_and(|folder| folder.ends_with("src")) { ".." } else { "." };
        Path::new(root).join(build_folder_name(host)).join(program)
    });
    if let Some(program) = loose_program.as_ref().filter(|_| verbs.contains(&"clean")) {
        verbs.retain(|&verb| verb != "clean");
        if program.exists() {
            fs::remove_file(program).doing("remove", program)?;
            let _ = fs::remove_dir(files::folder_of(program));
        }
    }
    let command = |verb: &str| {
        let mut words: Vec<OsString> =
            ["m3", verb].into_iter().chain(package).chain(verbosity).map(Into::into).collect();
        words.extend(build_flags.iter().filter(|_| verb != "clean").cloned());
        words
            .extend(loose_program.iter().filter(|_| verb == "build").flat_map(|program| ["-o".into(), program.into()]));
        Cli::parse_from(words)
    };
    Ok(verbs.into_iter().map(command).collect())
}

fn is_in_build_folder() -> bool {
    env::current_dir().is_ok_and(|folder| crate::package::is_build_folder(&folder))
}

fn print(text: &str) -> Result<Vec<Cli>> {
    files::print(text.as_bytes()).map(|()| Vec::new())
}
