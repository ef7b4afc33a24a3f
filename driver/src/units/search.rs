//! Finding a program's units: its roots, the interfaces and generics that they name, the modules that export those
//! interfaces, and so on. What cannot be found is left out, for `m3_middle` to report.
//!
//! The user's units look for a name among the user's files first, and the library's units look in the library first. So
//! a user's `Text` hides the library's from the user alone.

use std::sync::Arc;

use m3_frontend::source::{FileId, Sources};
use m3_frontend::syntax::ast::{Ast, Form, Ident, Import};
use m3_frontend::syntax::{self, Parsed};
use m3_frontend::{Diagnostic, Name};
use m3_middle::{Input, RUNTIME_INTERFACE};
use rayon::prelude::*;
use rustc_hash::{FxHashMap, FxHashSet};

use super::{FileKind, Library, Project, UnitFile, revelations};
use crate::build::Problem;
use crate::failure::Result;

#[derive(Default)]
pub struct Found {
    pub sources: Sources,
    /// By file. None if the file does not hold the unit that it should, which a diagnostic says.
    pub inputs: Vec<Option<Input>>,
    /// By file: whether the user can do anything about its warnings.
    pub shows_warnings: Vec<bool>,
    pub diagnostics: Vec<Diagnostic>,
}

pub fn find(project: &Project, library: &Library) -> Result<Found> {
    let mut search = Search::new(project, library);
    (0..project.root_count).for_each(|root| search.want(root));
    search.want_named(FileKind::Interface, RUNTIME_INTERFACE.into(), true);
    while !search.wanted.is_empty() {
        search.parse_wanted()?;
        if search.wanted.is_empty() {
            search.want_revealers();
        }
    }
    Ok(search.found)
}

/// Files are known by their positions in `files`.
struct Search<'a> {
    /// The user's, then the library's.
    files: Vec<&'a UnitFile>,
    user_count: usize,
    is_library_live: bool,
    /// The flag tells whether the file is the library's.
    by_name: FxHashMap<(bool, FileKind, Name), usize>,
    /// By interface: the modules that export it.
    exporters: FxHashMap<usize, Vec<usize>>,
    /// By file: other packages' files of the same name. They join it, for `m3_middle` to report the clash.
    namesakes: FxHashMap<usize, Vec<usize>>,
    /// By module of the package itself: the imported package whose module of that name is left out for it.
    replaced: FxHashMap<usize, Name>,
    is_seen: Vec<bool>,
    /// Seen, but not parsed yet.
    wanted: Vec<usize>,
    found: Found,
}

impl<'a> Search<'a> {
    fn new(project: &'a Project, library: &'a Library) -> Self {
        let files: Vec<_> = project.files.iter().chain(&library.units).collect();
        let mut search = Self {
            user_count: project.files.len(),
            is_library_live: library.is_live,
            by_name: FxHashMap::default(),
            exporters: FxHashMap::default(),
            namesakes: FxHashMap::default(),
            replaced: FxHashMap::default(),
            is_seen: vec![false; files.len()],
            wanted: Vec::new(),
            found: Found::default(),
            files,
        };
        for (index, file) in search.files.iter().enumerate() {
            let first = *search.by_name.entry((search.is_library(index), file.kind, file.name)).or_insert(index);
            let Some(owner) = file.owner.filter(|_| file.path != search.files[first].path) else { continue };
            if file.kind == FileKind::Module && owner.is_imported && !search.is_imported(first) {
                search.replaced.insert(first, owner.package);
                search.is_seen[index] = true;
            } else {
                search.namesakes.entry(first).or_default().push(index);
            }
        }
        let modules = search.files.par_iter().enumerate().filter(|(_, file)| file.kind == FileKind::Module);
        for (module, heading) in modules.map(|(index, file)| (index, file.heading())).collect::<Vec<_>>() {
            for &name in &heading.exports {
                let Some(interface) = search.resolve(FileKind::Interface, name, search.is_library(module)) else {
                    continue;
                };
                let exporters = search.exporters.entry(interface).or_default();
                // The user's module comes first, and replaces the library's of the same name.
                if module < search.user_count
                    || exporters.iter().all(|&other| search.files[other].heading().name != heading.name)
                {
                    exporters.push(module);
                }
            }
        }
        search
    }

    fn is_library(&self, file: usize) -> bool {
        file >= self.user_count
    }

    fn is_imported(&self, file: usize) -> bool {
        self.files[file].owner.is_some_and(|owner| owner.is_imported)
    }

    /// A warning, if the name in `file` means an interface that another package hides. Real packages get away with that.
    fn trespass(&self, file: usize, kind: FileKind, name: Ident) -> Option<Diagnostic> {
        let user = self.files[file].owner.filter(|_| kind == FileKind::Interface)?;
        let owner = self.files[self.resolve(kind, name.name, false)?].owner?;
        (owner.is_hidden && owner.is_imported && owner.package != user.package).then(|| {
            let (package, interface) = (owner.package, name.name);
            let mut warning = Diagnostic::warning(name.span, Problem::HiddenInterface { package, interface });
            warning.help(format!("its m3makefile can show it with a capital letter: `Module(\"{interface}\")` or `Interface(\"{interface}\")`"));
            warning
        })
    }

    /// A warning, if the module in `file` takes the place of an imported package's.
    fn replacement(&self, file: usize, Ident { name: module, span }: Ident) -> Option<Diagnostic> {
        let mut warning =
            Diagnostic::warning(span, Problem::ReplacedModule { package: *self.replaced.get(&file)?, module });
        warning.help("to have both, rename this one and say what it EXPORTS");
        Some(warning)
    }

    /// Wants the imported packages' units that reveal what the program leaves opaque so far.
    fn want_revealers(&mut self) {
        let asts = || self.found.inputs.iter().flatten().filter(|input| !input.is_library).map(|input| &*input.ast);
        let mut opaque: FxHashSet<_> = asts().flat_map(revelations::declared).collect();
        for revealed in asts().flat_map(revelations::revealed) {
            opaque.remove(&revealed);
        }
        let reveals = |file: &UnitFile| {
            let source = file.decode().ok().filter(|source| source.text.contains("REVEAL"))?;
            opaque.iter().find(|(interface, _)| source.text.contains(interface.as_str()))?;
            revelations::revealed(&syntax::parse(FileId(0), &source).ast?).into_iter().find(|ty| opaque.contains(ty))
        };
        let is_candidate = |&file: &usize| {
            let is_generic = matches!(self.files[file].kind, FileKind::GenericInterface | FileKind::GenericModule);
            !opaque.is_empty() && !self.is_seen[file] && self.is_imported(file) && !is_generic
        };
        let candidates = (0..self.user_count).into_par_iter().filter(is_candidate);
        let revealers: Vec<_> = candidates.filter(|&file| reveals(self.files[file]).is_some()).collect();
        revealers.into_iter().for_each(|file| self.want(file));
    }

    fn resolve(&self, kind: FileKind, name: Name, from_library: bool) -> Option<usize> {
        [from_library, !from_library].into_iter().find_map(|side| self.by_name.get(&(side, kind, name)).copied())
    }

    fn want_named(&mut self, kind: FileKind, name: Name, from_library: bool) {
        match self.resolve(kind, name, from_library) {
            Some(file) => self.want(file),
            // With the generic at hand, the message about the missing interface can suggest an instance.
            None if kind == FileKind::Interface => self.want_named(FileKind::GenericInterface, name, from_library),
            None => {}
        }
    }

    fn want(&mut self, file: usize) {
        if !std::mem::replace(&mut self.is_seen[file], true) {
            self.wanted.push(file);
            let companions = [self.exporters.remove(&file), self.namesakes.remove(&file)];
            companions.into_iter().flatten().flatten().for_each(|other| self.want(other));
        }
    }

    fn parse_wanted(&mut self) -> Result<()> {
        let (wanted, first_id) = (std::mem::take(&mut self.wanted), self.found.inputs.len());
        let parse = |(offset, &file): (usize, &usize)| {
            let source = self.files[file].decode()?;
            let parsed = syntax::parse(FileId((first_id + offset) as u32), &source);
            Ok((file, source, parsed))
        };
        for result in wanted.par_iter().enumerate().map(parse).collect::<Vec<Result<_>>>() {
            let (file, source, Parsed { ast, diagnostics, .. }) = result?;
            let is_library = self.is_library(file);
            let misnamed = ast.as_ref().and_then(|ast| syntax::check_file_name(&ast.header, &source.path));
            let ast = ast.filter(|_| !misnamed.as_ref().is_some_and(Diagnostic::is_error));
            if let Some(ast) = &ast {
                for (kind, name) in uses(ast) {
                    self.want_named(kind, name.name, is_library);
                    self.found.diagnostics.extend(self.trespass(file, kind, name));
                }
                self.found.diagnostics.extend(self.replacement(file, ast.header.name));
            }
            self.found.sources.add(source);
            self.found.inputs.push(ast.map(|ast| Input { ast: Arc::new(ast), is_library }));
            self.found.shows_warnings.push(if is_library { self.is_library_live } else { !self.is_imported(file) });
            self.found.diagnostics.extend(diagnostics.into_iter().chain(misnamed));
        }
        Ok(())
    }
}

/// The interfaces and the generic that a unit names.
pub fn uses(ast: &Ast) -> impl Iterator<Item = (FileKind, Ident)> {
    let (generic, formals, actuals): (_, &[_], &[_]) = match &ast.header.form {
        Form::Plain => (None, &[], &[]),
        Form::Generic { formals } => (None, formals, &[]),
        Form::Instance { generic, actuals } => (Some((FileKind::generic(ast.header.kind), *generic)), &[], actuals),
    };
    let imports =
        ast.imports.iter().map(|(Import::Whole { interface, .. } | Import::From { interface, .. })| interface);
    let interfaces = ast.header.exports.iter().chain(actuals).chain(imports).copied();
    let interfaces = interfaces.filter(move |interface| formals.iter().all(|formal| formal.name != interface.name));
    interfaces.map(|name| (FileKind::Interface, name)).chain(generic)
}
