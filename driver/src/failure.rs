//! Why a command stops short, other than for a mistake at some place in a source file.

use std::io;
use std::path::{Path, PathBuf};

pub type Result<T, E = Failure> = std::result::Result<T, E>;

#[derive(Debug, thiserror::Error, strum::IntoStaticStr, strum::VariantNames)]
#[strum(serialize_all = "kebab-case")]
pub enum Failure {
    /// The diagnostics have been shown.
    #[error("it has errors")]
    Reported,
    /// Likewise, but they were another package's.
    #[error("it needs `{0}`, which failed")]
    Blocked(String),
    #[error("{0}")]
    Usage(String),
    #[error("cannot {action} `{}`: {}", path.display(), reason(source))]
    Io { action: &'static str, path: PathBuf, source: io::Error },
    #[error("no module in `{}` exports `Main`", .0.display())]
    NoMain(PathBuf),
    #[error("more than one module exports `Main`: {}", .0.join(", "))]
    SeveralMains(Vec<String>),
    #[error("there are no Modula-3 files in `{}`", .0.display())]
    NoSources(PathBuf),
    #[error("`{}` is not a package: it has no m3makefile or src/m3makefile", .0.display())]
    NotAPackage(PathBuf),
    #[error("{0}")]
    Package(String),
    #[error("cannot find {tool}")]
    MissingTool { tool: String, packages: String },
    #[error("{task} failed\n{}", output.trim_end())]
    ToolFailed { task: String, output: String },
    #[error("{0}")]
    Backend(String),
    /// It has yet to be shown at its place.
    #[error("{}", .0.message)]
    TooLarge(Box<m3_frontend::Diagnostic>),
    #[error("there are warnings, and --deny-warnings is set")]
    DeniedWarnings,
}

impl Failure {
    pub fn status(&self) -> u8 {
        if matches!(self, Self::Usage(_)) { 2 } else { 1 }
    }

    pub fn help(&self) -> Option<String> {
        match self {
            Self::NoMain(_) => Some("a program starts with `MODULE Main;` or `MODULE Name EXPORTS Main;`".into()),
            Self::SeveralMains(files) => Some(format!("name the one that you mean, as in `m3 run {}`", files[0])),
            Self::MissingTool { packages, .. } => Some(format!("on Debian or Ubuntu: sudo apt install {packages}")),
            _ => None,
        }
    }
}

/// The system's words, without the error's number.
fn reason(error: &io::Error) -> String {
    let text = error.to_string();
    text.split(" (os error").next().unwrap_or_default().to_owned()
}

pub trait IoContext<T> {
    /// Says what was being done to which file.
    fn doing(self, action: &'static str, path: &Path) -> Result<T>;
}

impl<T, E: Into<io::Error>> IoContext<T> for Result<T, E> {
    fn doing(self, action: &'static str, path: &Path) -> Result<T> {
        self.map_err(|source| Failure::Io { action, path: path.to_owned(), source: source.into() })
    }
}

#[test]
fn every_code_that_is_shown_is_explained() {
    use strum::VariantNames;
    let codes = [Failure::VARIANTS, crate::quake::Fault::VARIANTS, crate::build::Problem::VARIANTS].concat();
    for code in codes.into_iter().filter(|code| !["reported", "blocked"].contains(code)) {
        assert!(crate::explain::explain(Some(code)).is_ok(), "{code}");
    }
}
