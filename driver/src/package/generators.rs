//! Programs that m3makefiles run to generate sources.
//!
//! An m3makefile does not declare its generators, so they are built when a command is about to name one: by its path in
//! its package's build folder, by its path in BIN_USE, or by its bare name. So is the package's own program, which an
//! m3makefile may run once it has called `program`.

use std::path::{Path, PathBuf};
use std::{env, fs};

use m3_backend::Target;

use super::evaluation::Evaluation;
use super::{Layout, Package, layout};
use crate::build::{self, Settings};
use crate::failure::{Failure, IoContext};
use crate::files::{self, Mode};
use crate::quake::{Result, Stop};

/// What ends a word in a shell command.
const DELIMITERS: &[char] = &[' ', '\t', '\n', ';', '|', '&', '(', ')', '<', '>', '`', '"', '\''];

/// An m3makefile that runs one of these means the builder that is running it.
const BUILDERS: [&str; 2] = ["cm3", "m3build"];

impl Evaluation<'_> {
    /// Builds the generators that a command names, and gives the command with their paths.
    pub fn with_generators(&self, line: &str, folder: &Path) -> Result<String> {
        let first_word = line.trim_start().split(DELIMITERS).next().unwrap_or_default();
        self.revise_script(&files::normalize(&folder.join(first_word)), folder)?;
        self.revise(line, folder)
    }

    fn revise(&self, line: &str, folder: &Path) -> Result<String> {
        let mut result = String::new();
        for piece in line.split_inclusive(DELIMITERS) {
            let word = piece.trim_end_matches(DELIMITERS);
            let previous = result.trim_end_matches([' ', '\t', '"', '\'']).chars().next_back();
            let is_command = !word.is_empty() && previous.is_none_or(|c| ";|&(`\n".contains(c));
            let is_builder = is_command && BUILDERS.contains(&word);
            let generator = if is_builder {
                Some(env::current_exe().doing("find", "m3".as_ref())?)
            } else if word.contains('/') {
                let path = files::normalize(&folder.join(word));
                self.generator_at(&path)?.or_else(|| self.unshipped(&path)).filter(|real| *real != path)
            } else if is_command && !is_system_command(word) {
                self.generator_named(word)?
            } else {
                None
            };
            match generator.map(|path| path.display().to_string()) {
                Some(path) if result.ends_with(['"', '\'']) => result += &path,
                Some(path) => result += &shlex::try_quote(&path).unwrap_or_default(),
                None => result += word,
            }
            result += if is_builder { " cm3" } else { "" };
            result += &piece[word.len()..];
        }
        Ok(result)
    }

    /// Treats a shell script that the m3makefile wrote as the commands that it holds.
    fn revise_script(&self, path: &Path, folder: &Path) -> Result<()> {
        let script = self.folder.borrow().holds(path).then(|| fs::read_to_string(path).ok()).flatten();
        let Some(script) = script.filter(|script| script.starts_with("#!/bin/sh")) else { return Ok(()) };
        let revised = self.revise(&script, folder)?;
        Ok(files::update(path, revised.as_bytes(), Mode::of(path)).doing("write", path)?)
    }

    /// The file that would be at `path` in PKG_USE, if its package had been shipped.
    fn unshipped(&self, path: &Path) -> Option<PathBuf> {
        let mut parts = path.strip_prefix(layout::home().join("pkg")).ok()?.iter();
        let package = self.locate(parts.next()?.to_str()?)?;
        Some(package.root.join(parts.as_path())).filter(|real| real.exists())
    }

    /// If `path` stands for a package's program, builds it and gives its real path.
    pub fn generator_at(&self, path: &Path) -> Result<Option<PathBuf>> {
        let (folder, name) = (files::folder_of(path), path.file_name().unwrap_or_default().to_string_lossy());
        if folder == layout::home().join("bin") {
            return self.generator_named(&name);
        }
        if folder == self.package().build_folder {
            return self.own_program(&name);
        }
        let package = layout::is_build_folder(folder).then(|| Layout::at(files::folder_of(folder))).flatten();
        self.generator(package, &name)
    }

    /// If the m3makefile has declared the program `name`, builds it from the units named so far, and gives its path.
    pub fn own_program(&self, name: &str) -> Result<Option<PathBuf>> {
        if self.package().program() != Some(name) || self.packages.options.no_exec {
            return Ok(None);
        }
        let path = self.package().build_folder.join(name);
        if !self.has_built_program.replace(true) {
            self.gather_files()?;
            self.build(&self.package(), self.target).ok_or_else(|| Stop::Blocked(self.layout.name.clone()))?;
        }
        Ok(Some(path))
    }

    fn generator_named(&self, name: &str) -> Result<Option<PathBuf>> {
        let imports = self.package().imports.clone();
        let imported = imports.iter().find(|import| import.program() == Some(name)).map(|import| import.layout.clone());
        let in_workspace = || self.packages.workspace.program(name, &self.layout.root).cloned();
        self.generator(imported.or_else(in_workspace).or_else(|| self.locate(name)), name)
    }

    fn generator(&self, layout: Option<Layout>, name: &str) -> Result<Option<PathBuf>> {
        let Some(layout) = layout.filter(|layout| layout.root != self.layout.root && !self.packages.options.no_exec)
        else {
            return Ok(None);
        };
        let package = self.for_host(&layout)?;
        if package.program() != Some(name) {
            return Ok(None);
        }
        let (path, hash) = self.build_generator(&package)?;
        self.folder.borrow_mut().note_generator(layout.root, hash);
        Ok(Some(path))
    }

    /// Brings the generators of earlier builds up to date. What a changed one made is stale, whatever its date.
    pub fn check_generators(&self) -> Result<()> {
        let generators = self.folder.borrow().generators();
        for (root, old_hash) in generators.into_iter().filter(|_| !self.packages.options.no_exec) {
            let built = Layout::at(&root).map(|layout| self.build_generator(&*self.for_host(&layout)?));
            if !matches!(built, Some(Ok((_, hash))) if hash == old_hash) {
                self.folder.borrow_mut().distrust_generators()?;
            }
        }
        Ok(())
    }

    fn for_host(&self, layout: &Layout) -> Result<std::rc::Rc<Package>> {
        let overrides = self.overrides.borrow().clone();
        self.packages.need(layout, Target::host().unwrap_or(self.target), self.packages.starts_as_unicode(), &overrides)
    }

    /// Gives the program's path and its hash.
    fn build_generator(&self, package: &Package) -> Result<(PathBuf, String)> {
        let mut generators = self.packages.generators.borrow_mut();
        let build = || self.build(package, Target::host().unwrap_or(self.target));
        let built = generators.entry(package.layout.root.clone()).or_insert_with(build);
        built.clone().ok_or_else(|| Stop::Blocked(package.name().into()))
    }

    /// Likewise, or shows why it cannot.
    fn build(&self, package: &Package, target: &'static Target) -> Option<(PathBuf, String)> {
        let (session, project) = (self.packages.session, package.project());
        let mut settings = Settings::standard(target);
        settings.options.level = self.packages.level.unwrap_or(settings.options.level);
        settings.options.is_unicode = package.is_unicode;
        let build = || -> Result<_, Failure> {
            let executable = build::product(session, &project, &settings)?;
            build::deliver(session, &project, &project.output, &executable, Mode::Executable)?;
            Ok((files::absolute(&project.output)?, blake3::hash(&executable).to_string()))
        };
        build().inspect_err(|failure| session.reporter.failure(failure)).ok()
    }
}

/// A package with a program named `test` or `sort` must not take over those commands.
fn is_system_command(name: &str) -> bool {
    let is_builtin =
        ["cd", "exec", "exit", "export", "set", "read", "eval", "if", "for", "case", "while"].contains(&name);
    is_builtin || which::which(name).is_ok_and(|path| !path.starts_with(layout::home()))
}
