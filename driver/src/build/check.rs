//! Checking a project, and showing what is wrong with it.

use std::path::Path;

use m3_frontend::source::{FileId, Sources};
use m3_frontend::{DataModel, syntax};
use m3_middle::{Analysis, Input, World};
use rayon::prelude::*;
use walkdir::WalkDir;

use crate::Session;
use crate::failure::{Failure, IoContext, Result};
use crate::report::Reporter;
use crate::units::{self, Found, Project, UnitFile};

/// A project without errors.
pub struct Checked {
    pub sources: Sources,
    pub inputs: Vec<Input>,
    pub world: World,
    /// Its warnings, as they were shown.
    pub messages: String,
}

pub fn check(session: &Session, project: &Project, model: DataModel) -> Result<Checked> {
    let (found, analysis, messages) = analyze(session, project, model)?;
    let world = analysis.world.expect("a program without errors has a world");
    Ok(Checked { sources: found.sources, inputs: found.inputs.into_iter().flatten().collect(), world, messages })
}

/// Succeeds only if there is no error. Gives the text of the warnings too.
pub fn analyze(session: &Session, project: &Project, model: DataModel) -> Result<(Found, Analysis, String)> {
    let mut found = units::find(project, &session.library)?;
    let mut diagnostics = std::mem::take(&mut found.diagnostics);
    // Without a unit that the program needs, further messages would only mislead.
    let inputs: Option<Vec<_>> = found.inputs.iter().cloned().collect();
    let mut analysis = inputs.map(|inputs| m3_middle::analyze(&found.sources, &inputs, project.main, model));
    diagnostics.extend(analysis.iter_mut().flat_map(|analysis| analysis.diagnostics.drain(..)));
    diagnostics.retain(|diagnostic| diagnostic.is_error() || found.shows_warnings[diagnostic.span.file.0 as usize]);
    let messages = session.reporter.diagnostics(&found.sources, diagnostics)?;
    if let Some(path) = &project.lacks_main {
        return Err(Failure::NoMain(path.clone()));
    }
    Ok((found, analysis.ok_or(Failure::Reported)?, messages))
}

/// Parses every unit at or below `path`.
pub fn check_syntax(reporter: &Reporter, path: &Path) -> Result<()> {
    let mut paths = Vec::new();
    for entry in WalkDir::new(path).sort_by_file_name() {
        let file = entry.doing("read", path)?.into_path();
        paths.extend(UnitFile::new(crate::files::without_dot(&file).to_owned()).filter(|_| file.is_file()));
    }
    if paths.is_empty() {
        return Err(Failure::NoSources(path.to_owned()));
    }
    let count = paths.len();
    // Each file is its own compilation, so that only the faulty ones stay in memory.
    let parse = |file: UnitFile| {
        let mut sources = Sources::default();
        let id: FileId = sources.add(file.decode()?);
        let diagnostics = syntax::parse(id, sources.file(id)).diagnostics;
        Ok((!diagnostics.is_empty()).then_some((sources, diagnostics)))
    };
    let mut outcome = Ok(());
    for faulty in paths.into_par_iter().map(parse).collect::<Result<Vec<_>>>()?.into_iter().flatten() {
        outcome = outcome.and(reporter.diagnostics(&faulty.0, faulty.1).map(drop));
    }
    reporter.detail("Parsed", format!("{count} files"));
    outcome
}
