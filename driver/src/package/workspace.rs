//! All the packages below a folder.

use std::cmp::Reverse;
use std::fmt::Write;
use std::path::{Path, PathBuf};
use std::rc::Rc;

use indexmap::IndexMap;
use m3_backend::Target;
use m3_frontend::source::{FileId, SourceFile};
use walkdir::WalkDir;

use super::evaluation::CORE_PACKAGES;
use super::{Layout, Package, Packages, layout};
use crate::failure::{Failure, IoContext, Result};
use crate::quake::ast::{Block, Kind, Statement};
use crate::report::printable;
use crate::{files, quake};

#[derive(Default)]
pub struct Workspace {
    pub root: Option<PathBuf>,
    members: Vec<Member>,
}

struct Member {
    layout: Layout,
    /// The programs that its m3makefile seems to build, judging without running it.
    programs: Vec<String>,
}

impl Workspace {
    pub fn find(folder: &Path) -> Result<Self> {
        let no_folder = || Failure::Usage(format!("there is no folder `{}`", folder.display()));
        let root = folder.canonicalize().ok().filter(|root| root.is_dir()).ok_or_else(no_folder)?;
        let mut members: Vec<Member> = Vec::new();
        let folders = WalkDir::new(&root).sort_by_file_name().into_iter().filter_entry(|entry| {
            let is_derived = layout::is_build_folder(entry.path());
            let is_package_source = entry.file_name() == "src" && entry.path().join("m3makefile").exists();
            let is_hidden = entry.file_name().as_encoded_bytes().starts_with(b".");
            entry.depth() == 0 || entry.file_type().is_dir() && !is_hidden && !is_derived && !is_package_source
        });
        for entry in folders {
            let Some(layout) = Layout::at(entry.doing("read", folder)?.path()) else { continue };
            let products = products(&layout.makefile);
            // Outside a `src` folder, an m3makefile that builds nothing is a part of some other.
            if layout.makefile.ends_with("src/m3makefile") || products.as_ref().is_none_or(|found| !found.is_empty()) {
                members.push(Member { layout, programs: products.into_iter().flatten().flatten().collect() });
            }
        }
        Ok(Self { root: Some(root), members })
    }

    pub fn layouts(&self) -> impl Iterator<Item = &Layout> {
        self.members.iter().map(|member| &member.layout)
    }

    pub fn package(&self, name: &str, from: &Path) -> Option<&Layout> {
        self.nearest(from, |member| member.layout.name == name)
    }

    pub fn program(&self, name: &str, from: &Path) -> Option<&Layout> {
        self.nearest(from, |member| member.programs.iter().any(|program| program == name))
    }

    /// Large trees reuse names.
    fn nearest(&self, from: &Path, is_wanted: impl Fn(&Member) -> bool) -> Option<&Layout> {
        let candidates = self.members.iter().filter(|member| is_wanted(member) && member.layout.root != from);
        let shared = |layout: &Layout| layout.root.iter().zip(from).take_while(|(a, b)| a == b).count();
        candidates
            .map(|member| &member.layout)
            .min_by_key(|layout| (Reverse(shared(layout)), layout.root.iter().count()))
    }
}

/// An entry for each call of `library` or `program`, with the program's name if it is plain. None if it cannot be read.
fn products(makefile: &Path) -> Option<Vec<Option<String>>> {
    fn scan(block: &Block, found: &mut Vec<Option<String>>) {
        for statement in block {
            match statement {
                Statement::If { then, otherwise, .. } => {
                    [then, otherwise].into_iter().for_each(|block| scan(block, found))
                }
                Statement::Call(call) => found.extend(product(&call.kind)),
                _ => {}
            }
        }
    }
    fn product(call: &Kind) -> Option<Option<String>> {
        let Kind::Call(procedure, arguments) = call else { return None };
        let Kind::Name(procedure) = procedure.kind else { return None };
        match (procedure.to_lowercase().as_str(), &arguments.first()?.kind) {
            ("program", Kind::Text(name)) => Some(Some(name.to_string())),
            ("program", Kind::Name(name)) => Some(Some(name.to_string())),
            ("program" | "library", _) => Some(None),
            _ => None,
        }
    }
    let (source, mut found) = (SourceFile::decode(String::new(), &files::read_source(makefile).ok()?), Vec::new());
    scan(&quake::parse(FileId(0), &source.text).ok()?, &mut found);
    Some(found)
}

enum Verdict {
    Done,
    Failed(String),
    /// Through no fault of its own, or of any other package's.
    Unneeded(&'static str),
    Skipped(String),
}

/// Does `action` to each of the workspace's packages after those that it needs, and prints a table of how they fared.
pub fn for_each(
    packages: &Packages,
    target: &'static Target,
    past_tense: &str,
    action: &dyn Fn(Rc<Package>) -> Result<()>,
) -> Result<()> {
    let root = packages.workspace.root.as_deref().expect("the caller has a workspace");
    if packages.workspace.members.is_empty() {
        return Err(Failure::Package(format!("there are no packages below `{}`", files::shown(root).display())));
    }
    let mut tour = Tour { packages, target, action, verdicts: IndexMap::new(), has_failed: false };
    packages.workspace.layouts().for_each(|layout| tour.visit(layout));
    files::print(table(&tour.verdicts, root, past_tense).as_bytes())?;
    if tour.has_failed { Err(Failure::Reported) } else { Ok(()) }
}

struct Tour<'a> {
    packages: &'a Packages<'a>,
    target: &'static Target,
    action: &'a dyn Fn(Rc<Package>) -> Result<()>,
    /// By root, in the order of their turns.
    verdicts: IndexMap<PathBuf, Verdict>,
    has_failed: bool,
}

impl Tour<'_> {
    fn visit(&mut self, layout: &Layout) {
        if self.verdicts.contains_key(&layout.root) {
            return;
        }
        let verdict = match self.attempt(layout) {
            Ok(verdict) => verdict,
            Err(Failure::Blocked(package)) => {
                self.has_failed = true;
                Verdict::Skipped(format!("needs {package}, which failed"))
            }
            Err(failure) => {
                self.has_failed = true;
                self.packages.session.reporter.failure(&failure);
                Verdict::Failed(failure.to_string().lines().next().unwrap_or_default().to_owned())
            }
        };
        self.verdicts.insert(layout.root.clone(), verdict);
    }

    fn attempt(&mut self, layout: &Layout) -> Result<Verdict> {
        if CORE_PACKAGES.contains(&&*layout.name) {
            return Ok(Verdict::Unneeded("m3 has its own"));
        } else if self.must_stop() && !self.packages.has_failed(layout, self.target) {
            return Ok(stopped());
        }
        let package = self.packages.evaluate(layout, self.target)?;
        let members = || self.packages.workspace.layouts();
        let generators = package.generators.iter().filter_map(|root| members().find(|member| member.root == *root));
        let imports =
            package.imports.iter().filter_map(|import| members().find(|member| member.root == import.layout.root));
        for needed in generators.chain(imports).collect::<Vec<_>>() {
            self.visit(needed);
            if matches!(self.verdicts[&needed.root], Verdict::Failed(_)) {
                return Err(Failure::Blocked(needed.name.clone()));
            }
        }
        if self.must_stop() {
            return Ok(stopped());
        } else if package.is_empty() {
            return Ok(Verdict::Unneeded("it lists nothing to build"));
        }
        (self.action)(package).map(|()| Verdict::Done)
    }

    fn must_stop(&self) -> bool {
        self.has_failed && !self.packages.options.keep_going
    }
}

fn stopped() -> Verdict {
    Verdict::Skipped("another package failed; --keep-going goes on".into())
}

fn table(verdicts: &IndexMap<PathBuf, Verdict>, workspace: &Path, past_tense: &str) -> String {
    let name = |root: &Path| printable(&files::relative(root, workspace).display().to_string());
    let width = verdicts.keys().map(|root| name(root).chars().count()).max().unwrap_or(0);
    let (words, mut counts, mut table) = ([past_tense, "failed", "skipped"], [0; 3], String::new());
    for (root, verdict) in verdicts {
        let (column, reason) = match verdict {
            Verdict::Done => (0, ""),
            Verdict::Failed(reason) => (1, reason.as_str()),
            Verdict::Unneeded(reason) => (2, *reason),
            Verdict::Skipped(reason) => (2, reason.as_str()),
        };
        counts[column] += 1;
        let row = format!("{:width$}  {:7}  {}", name(root), words[column], printable(reason));
        let _ = writeln!(table, "{}", row.trim_end());
    }
    table + &format!("{} {past_tense}, {} failed, {} skipped\n", counts[0], counts[1], counts[2])
}
