//! Units are found by the names of their files, so the two must agree.

use std::path::Path;

use super::SyntaxProblem;
use super::ast::{Form, Header, UnitKind};
use crate::Diagnostic;

/// The complaint about a unit that is not in the file that its name and kind call for.
pub fn check_file_name(header: &Header, path: &str) -> Option<Diagnostic> {
    let (kind, extension) = match (header.kind, &header.form) {
        (UnitKind::Interface, Form::Generic { .. }) => ("generic interface", "ig"),
        (UnitKind::Module, Form::Generic { .. }) => ("generic module", "mg"),
        (UnitKind::Interface, _) => ("interface", "i3"),
        (UnitKind::Module, _) => ("module", "m3"),
    };
    let (name, path) = (header.name.name, Path::new(path));
    let file = path.file_name()?.to_string_lossy().into_owned();
    let proper = format!("{name}.{extension}");
    if file == proper {
        return None;
    }
    // Nothing looks a module up by its own name, and CM3 lets it pass, so programs such as `hello.m3` exist.
    let is_harmless = extension == "m3" && path.extension().is_some_and(|found| found == extension);
    let problem = SyntaxProblem::FileNameMismatch { kind, name, file };
    let complain = if is_harmless { Diagnostic::warning } else { Diagnostic::error };
    Some(Diagnostic { help: Some(format!("rename the file to `{proper}`")), ..complain(header.name.span, problem) })
}
