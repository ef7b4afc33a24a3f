//! What can go wrong in an m3makefile.

use std::path::PathBuf;

use m3_frontend::{Diagnostic, Name};

pub type Result<T, E = Stop> = std::result::Result<T, E>;

#[derive(Debug, thiserror::Error, strum::IntoStaticStr, strum::VariantNames)]
#[strum(serialize_all = "kebab-case", prefix = "quake-")]
pub enum Fault {
    #[error("{0}")]
    Syntax(String),
    #[error("this is nested more than {0} deep")]
    NestingTooDeep(usize),
    #[error("calls are nested more than {0} deep")]
    RecursionTooDeep(usize),
    #[error("this value has grown too large")]
    ValueTooLarge,
    #[error("`{0}` includes itself")]
    IncludeCycle(String),
    #[error("there is no procedure named `{name}`")]
    UnknownProcedure { name: Name, near: Option<Name> },
    #[error("`{name}` takes {expected} argument{}, but is given {found}", if *expected == 1 { "" } else { "s" })]
    ArgumentCount { name: Name, expected: usize, found: usize },
    #[error("expected {expected}, found {found}")]
    WrongValue { expected: &'static str, found: String },
    #[error("the index {index} is outside an array of length {length}")]
    IndexOutOfRange { index: i64, length: usize },
    #[error("`{0}` is read-only")]
    Readonly(Name),
    /// The script called `error`.
    #[error("{0}")]
    Error(String),
    #[error("{0}")]
    File(String),
    #[error("the command `{command}` failed with status {status}")]
    CommandFailed { command: String, status: i64 },
    #[error("--no-exec refuses to {0}")]
    Refused(String),
    #[error("cannot find the package `{0}`")]
    MissingPackage(String),
    #[error("two versions of one package are imported: `{}` and `{}`", first.display(), second.display())]
    TwoVersions { first: PathBuf, second: PathBuf },
    #[error("packages import one another in a cycle: {0}")]
    PackageCycle(String),
    #[error("{0}")]
    BadCall(String),
}

impl Fault {
    pub fn help(&self) -> Option<String> {
        match self {
            Self::UnknownProcedure { near: Some(near), .. } => Some(format!("did you mean `{near}`?")),
            Self::UnknownProcedure { .. } => Some("if it is a package's template, import that package first".into()),
            Self::RecursionTooDeep(_) => Some("a procedure seems to call itself without end".into()),
            Self::MissingPackage(name) => Some(format!(
                "say where it is with `override(\"{name}\", FOLDER)` in src/m3overrides, --workspace or M3_PATH; \
                 or run `m3 ship` in it"
            )),
            _ => None,
        }
    }
}

/// Why a script ends early.
#[derive(Debug)]
pub enum Stop {
    /// The machine gives it a place as it passes.
    Fault(Fault),
    Placed(Box<Diagnostic>),
    /// A package that the script needs has failed, and the user knows why.
    Blocked(String),
}

impl From<Fault> for Stop {
    fn from(fault: Fault) -> Self {
        Self::Fault(fault)
    }
}
