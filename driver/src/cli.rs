//! The command line. The comments on its items are the help text.

use std::ffi::OsString;
use std::num::NonZeroUsize;
use std::path::PathBuf;

use clap::builder::{PossibleValuesParser, TypedValueParser};
use clap::{Args, ColorChoice, Parser, Subcommand, ValueEnum};
use m3_backend::{OptLevel, Target};

/// An optimizing Modula-3 compiler and build driver
#[derive(Debug, Parser)]
#[command(name = "m3", version, args_override_self = true)]
pub struct Cli {
    #[command(subcommand)]
    pub command: Command,
    #[command(flatten)]
    pub messages: Messages,
    /// Use this many threads [default: one for each processor]
    #[arg(short, long, global = true, value_name = "N")]
    pub jobs: Option<NonZeroUsize>,
}

#[derive(Debug, Subcommand)]
pub enum Command {
    /// Build a program, then run it
    Run(Run),
    /// Build a program with -g -O0, then start gdb on it
    Debug(Run),
    /// Build a program or a library
    Build(Build),
    /// Report errors, and emit nothing
    Check(Check),
    /// Print which unit uses which, in Graphviz's dot language
    Graph(Graph),
    /// Give the rule behind an error or a warning, with an example
    Explain {
        /// The code in the message's brackets [default: list all codes]
        code: Option<String>,
    },
    /// Start a package
    New {
        /// The folder to make. The package takes its name
        #[arg(value_name = "PATH")]
        folder: PathBuf,
        /// Make a library, and not a program
        #[arg(long)]
        lib: bool,
    },
    /// Build a package, then install it below M3_HOME
    Ship(Recipe),
    /// Remove what builds have made in a package
    Clean(Clean),
    /// Take the options of CM3's command, as m3 does when it is called cm3 or m3build
    #[command(disable_help_flag = true)]
    Cm3 {
        /// See `m3 cm3 -help`
        #[arg(value_name = "OPTIONS", allow_hyphen_values = true, trailing_var_arg = true)]
        arguments: Vec<OsString>,
    },
    /// List the machines that m3 compiles for, and what is missing for each
    Targets,
    /// Print the script with which gdb shows texts, sets and objects
    GdbScript,
    /// Print a shell's completion script
    Completions { shell: clap_complete::Shell },
    /// Write the manual pages
    Manual {
        /// The folder to put them in
        #[arg(value_name = "DIR")]
        folder: PathBuf,
    },
}

#[derive(Debug, Args)]
pub struct Run {
    #[command(flatten)]
    pub recipe: Recipe,
    /// The program's arguments
    #[arg(last = true, value_name = "ARGS", help_heading = "Running")]
    pub arguments: Vec<OsString>,
}

#[derive(Debug, Args)]
pub struct Recipe {
    #[command(flatten)]
    pub input: Input,
    #[command(flatten)]
    pub code: Code,
    #[command(flatten)]
    pub link: Link,
}

#[derive(Debug, Args)]
pub struct Clean {
    /// The package
    #[arg(default_value = ".", conflicts_with_all = ["workspace", "cache"])]
    pub path: PathBuf,
    /// Clean every package below this folder
    #[arg(long, value_name = "DIR", conflicts_with = "cache")]
    pub workspace: Option<PathBuf>,
    /// Empty the cache, which all packages share
    #[arg(long)]
    pub cache: bool,
}

#[derive(Debug, Args)]
pub struct Build {
    /// Where to put the result [default: a package's build folder, or else ./ and the main module's name]
    #[arg(short, long, value_name = "FILE")]
    pub output: Option<PathBuf>,
    /// Write this form of each module, and do not link; -o may name a folder, a file for the main module, or -
    #[arg(long, value_name = "FORM")]
    pub emit: Option<Emit>,
    /// Make a library for C programs, libNAME.a or libNAME.so, and its header libNAME.h
    #[arg(long, value_name = "KIND", conflicts_with_all = ["emit", "is_static"])]
    pub lib: Option<LibraryKind>,
    /// Put this interface in the header [default: those of the file or folder, or that the package shows]
    #[arg(long, value_name = "INTERFACE", value_delimiter = ',', requires = "lib")]
    pub export: Vec<String>,
    #[command(flatten)]
    pub recipe: Recipe,
}

#[derive(Debug, Args)]
pub struct Check {
    #[command(flatten)]
    pub input: Input,
    /// Only parse, and take every unit below PATH
    #[arg(long, conflicts_with = "workspace")]
    pub syntax_only: bool,
}

#[derive(Debug, Args)]
pub struct Graph {
    #[command(flatten)]
    pub input: Input,
    /// Print the modules in the order in which their bodies run
    #[arg(long)]
    pub order: bool,
    /// Include the standard library's units
    #[arg(long)]
    pub library: bool,
}

#[derive(Clone, Debug, Default, Args)]
pub struct Input {
    /// A .m3 file, a folder of sources or a package [default: .], and any .c, .o and .a files to link
    #[arg(value_name = "PATH")]
    pub paths: Vec<PathBuf>,
    /// Look for units and C headers in this folder too
    #[arg(short = 'I', value_name = "DIR")]
    pub include: Vec<PathBuf>,
    /// Compile for this machine: an architecture, a triple or CM3's name for it [default: this one]
    #[arg(long, value_parser = target)]
    pub target: Option<&'static Target>,
    /// The size of WIDECHAR; with 32 bits it holds all of Unicode [default: 16, unless Unicode_WIDECHAR is defined]
    #[arg(long = "widechar", value_name = "BITS", value_parser = is_unicode())]
    pub is_unicode: Option<bool>,
    #[command(flatten)]
    pub packaging: Packaging,
}

#[derive(Clone, Debug, Default, Args)]
pub struct Packaging {
    /// Find imports among the packages below this folder; without a PATH, take all of them
    #[arg(long, value_name = "DIR", help_heading = "Packages")]
    pub workspace: Option<PathBuf>,
    /// Go on with the other packages when one fails
    #[arg(long, requires = "workspace", help_heading = "Packages")]
    pub keep_going: bool,
    /// Define a variable for the m3makefiles
    #[arg(short = 'D', value_name = "NAME[=TEXT]", help_heading = "Packages")]
    pub definitions: Vec<String>,
    /// Do not read m3overrides files
    #[arg(long, help_heading = "Packages")]
    pub no_overrides: bool,
    /// Refuse an m3makefile's commands, and its writes outside the build folder
    #[arg(long, help_heading = "Packages")]
    pub no_exec: bool,
}

#[derive(Clone, Debug, Default, Args)]
#[command(next_help_heading = "Code")]
pub struct Code {
    /// Optimize this much [default: 2]
    #[arg(short = 'O', value_name = "LEVEL", value_parser = level())]
    pub level: Option<OptLevel>,
    /// Optimize the program as a whole, library included
    #[arg(long)]
    pub release: bool,
    /// Add debugging information
    #[arg(short = 'g')]
    pub debug_info: bool,
    /// Use the instructions of this processor; `native` is this machine's
    #[arg(long, value_name = "NAME")]
    pub cpu: Option<String>,
    /// Make integer overflow a checked runtime error
    #[arg(long)]
    pub overflow_checks: bool,
    /// Verify the generated code, to catch bugs in m3 itself
    #[arg(long)]
    pub verify_ir: bool,
}

#[derive(Clone, Debug, Default, Args)]
#[command(next_help_heading = "Linking")]
pub struct Link {
    /// Link with the C library libNAME
    #[arg(short = 'l', value_name = "NAME")]
    pub libraries: Vec<OsString>,
    /// Look for C libraries in this folder too
    #[arg(short = 'L', value_name = "DIR")]
    pub library_folders: Vec<PathBuf>,
    /// Link with no shared library
    #[arg(long = "static")]
    pub is_static: bool,
    /// Take the target's C headers and libraries from this folder
    #[arg(long, value_name = "DIR")]
    pub sysroot: Option<PathBuf>,
}

#[derive(Clone, Debug, Default, Args)]
#[command(next_help_heading = "Messages")]
pub struct Messages {
    /// The form of errors and warnings
    #[arg(long, global = true, value_name = "FORMAT", value_enum, default_value_t)]
    pub message_format: MessageFormat,
    /// When to colour messages
    #[arg(long, global = true, value_name = "WHEN", default_value_t)]
    pub color: ColorChoice,
    /// Show no warnings
    #[arg(short = 'w', global = true, conflicts_with = "deny_warnings")]
    pub no_warnings: bool,
    /// Fail if there is a warning
    #[arg(long, global = true)]
    pub deny_warnings: bool,
    /// Say what is compiled and why, and show the commands that are run
    #[arg(short, long, global = true, conflicts_with = "quiet")]
    pub verbose: bool,
    /// Print only errors and warnings
    #[arg(short, long, global = true)]
    pub quiet: bool,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, ValueEnum)]
pub enum MessageFormat {
    /// With the source lines
    #[default]
    Human,
    /// One line each: FILE:LINE:COLUMN: error[CODE]: text
    Short,
    /// One JSON object on each line
    Json,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, ValueEnum)]
pub enum Emit {
    /// The checked program, with every conversion and check spelled out
    Hir,
    /// LLVM's IR, after optimization
    LlvmIr,
    /// Assembly language
    Asm,
    /// Object files
    Obj,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, ValueEnum)]
pub enum LibraryKind {
    /// An archive
    Static,
    /// A shared object, which can also be loaded with dlopen
    Shared,
}

fn level() -> impl TypedValueParser<Value = OptLevel> {
    PossibleValuesParser::new(["0", "1", "2", "3"]).map(|level| match level.as_str() {
        "0" => OptLevel::O0,
        "1" => OptLevel::O1,
        "2" => OptLevel::O2,
        _ => OptLevel::O3,
    })
}

fn is_unicode() -> impl TypedValueParser<Value = bool> {
    PossibleValuesParser::new(["16", "32"]).map(|bits| bits == "32")
}

fn target(name: &str) -> Result<&'static Target, String> {
    Target::find(name).ok_or_else(|| {
        let names: Vec<_> = Target::ALL.iter().map(|target| target.name).collect();
        format!("the targets are {}", names.join(", "))
    })
}
