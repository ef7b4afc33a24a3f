//! Parses and checks a program without a process or a file, against the library's interfaces.

use std::collections::{HashMap, HashSet};
use std::sync::{Arc, LazyLock};

use m3_frontend::source::{SourceFile, Sources};
use m3_frontend::syntax::ast::{Ast, Form, Import};
use m3_frontend::{DataModel, Diagnostic, syntax};
use m3_middle::Input;

/// By file name.
static LIBRARY: LazyLock<HashMap<String, &[u8]>> = LazyLock::new(|| {
    let named = |(path, bytes): (std::path::PathBuf, _)| Some((path.file_name()?.to_str()?.to_owned(), bytes));
    m3rt::files().into_iter().filter_map(named).collect()
});

/// The messages about the program whose files hold `units`.
///
/// # Panics
/// If one of them points outside its file or into a character, or if the parser drops text without an error.
pub fn check(units: &[&[u8]], model: DataModel) -> Vec<Diagnostic> {
    let (mut sources, mut inputs, mut diagnostics) = (Sources::default(), Vec::new(), Vec::new());
    let mut pending: Vec<_> = units.iter().map(|&bytes| (bytes, false)).collect();
    let mut seen = HashSet::new();
    while let Some((bytes, is_library)) = pending.pop() {
        let id = sources.add(SourceFile::decode(String::new(), bytes));
        let parsed = syntax::parse(id, sources.file(id));
        let is_whole = parsed.ast.as_ref().is_some_and(|ast| !ast.is_damaged);
        assert!(is_whole || parsed.diagnostics.iter().any(Diagnostic::is_error), "text was dropped in silence");
        diagnostics.extend(parsed.diagnostics);
        let Some(ast) = parsed.ast else { continue };
        let new_files = files_named_by(&ast).into_iter().filter(|name| seen.insert(name.clone()));
        pending.extend(new_files.filter_map(|name| Some((*LIBRARY.get(&name)?, true))));
        inputs.push(Input { ast: Arc::new(ast), is_library });
    }
    diagnostics.extend(m3_middle::analyze(&sources, &inputs, None, model).diagnostics);
    for diagnostic in &diagnostics {
        for span in diagnostic.notes.iter().map(|note| note.span).chain([diagnostic.span]) {
            assert!(sources.file(span.file).text.get(span.range()).is_some(), "{diagnostic:?} has a bad span");
        }
    }
    diagnostics
}

fn files_named_by(ast: &Ast) -> Vec<String> {
    let imported =
        ast.imports.iter().map(|(Import::Whole { interface, .. } | Import::From { interface, .. })| interface);
    let mut files: Vec<_> = imported.chain(&ast.header.exports).map(|it| format!("{}.i3", it.name)).collect();
    if let Form::Instance { generic, actuals } = &ast.header.form {
        files.extend(["ig", "mg"].map(|extension| format!("{}.{extension}", generic.name)));
        files.extend(actuals.iter().map(|actual| format!("{}.i3", actual.name)));
    }
    files
}
