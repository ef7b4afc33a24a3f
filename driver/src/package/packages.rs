//! All the packages that one command meets. Each is evaluated at most once for a target and a size of WIDECHAR.

use std::cell::RefCell;
use std::path::PathBuf;
use std::rc::Rc;

use m3_backend::{OptLevel, Target};
use rustc_hash::FxHashMap;

use super::evaluation::{Evaluation, Overrides};
use super::workspace::Workspace;
use super::{Layout, Package, variables};
use crate::Session;
use crate::cli::Packaging;
use crate::failure::{Failure, Result};
use crate::quake::{self, Fault, Scripts, Stop};

/// Where the output of m3makefiles and their commands goes.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Chatter {
    Stdout,
    /// For commands whose own result goes to standard output.
    Stderr,
}

/// Why a package has no description.
#[derive(Clone)]
enum Setback {
    Failed,
    Blocked(String),
}

type Outcome = Result<Rc<Package>, Setback>;

pub struct Packages<'a> {
    pub session: &'a Session,
    pub options: &'a Packaging,
    pub workspace: Workspace,
    pub chatter: Chatter,
    /// How much to optimize the programs that m3makefiles run, if the user said.
    pub level: Option<OptLevel>,
    /// The size of WIDECHAR, if the user said. No m3makefile can then change it.
    pub is_unicode: Option<bool>,
    pub(super) scripts: Scripts,
    /// By root: a generator's path and hash, or None if it does not build.
    pub(super) generators: RefCell<FxHashMap<PathBuf, Option<(PathBuf, String)>>>,
    /// By root, target, and whether the m3makefile started with a Unicode WIDECHAR.
    evaluated: RefCell<FxHashMap<(PathBuf, &'static Target, bool), Outcome>>,
    /// Those whose m3makefiles are running, outermost first.
    in_progress: RefCell<Vec<Layout>>,
}

impl<'a> Packages<'a> {
    pub fn new(session: &'a Session, options: &'a Packaging, chatter: Chatter) -> Result<Self> {
        let workspace = options.workspace.as_deref().map(Workspace::find).transpose()?.unwrap_or_default();
        let (level, is_unicode, scripts, generators, evaluated, in_progress) = Default::default();
        Ok(Self {
            session,
            options,
            workspace,
            chatter,
            level,
            is_unicode,
            scripts,
            generators,
            evaluated,
            in_progress,
        })
    }

    /// The variables of the command line, with their values.
    pub(super) fn definitions(&self) -> impl Iterator<Item = (&str, &str)> {
        self.options.definitions.iter().map(|definition| definition.split_once('=').unwrap_or((definition, "TRUE")))
    }

    /// Whether the command line asks for a Unicode WIDECHAR, in either way.
    pub fn starts_as_unicode(&self) -> bool {
        let variable = self.definitions().filter(|&(name, _)| name == variables::UNICODE).last();
        self.is_unicode.unwrap_or(variable.is_some_and(|(_, value)| !value.is_empty()))
    }

    /// Runs the package's m3makefile, and shows its errors.
    pub fn evaluate(&self, layout: &Layout, target: &'static Target) -> Result<Rc<Package>> {
        self.outcome(layout, target, self.starts_as_unicode(), &Overrides::default()).map_err(|setback| match setback {
            Setback::Failed => Failure::Reported,
            Setback::Blocked(package) => Failure::Blocked(package),
        })
    }

    /// Likewise, for a package that another's m3makefile needs.
    pub(super) fn need(
        &self,
        layout: &Layout,
        target: &'static Target,
        is_unicode: bool,
        overrides: &Overrides,
    ) -> quake::Result<Rc<Package>> {
        let in_progress = self.in_progress.borrow().clone();
        let cycle: Vec<_> =
            in_progress.iter().skip_while(|other| other.root != layout.root).map(|other| &*other.name).collect();
        if !cycle.is_empty() {
            return Err(Fault::PackageCycle(format!("{} -> {}", cycle.join(" -> "), layout.name)).into());
        }
        self.outcome(layout, target, is_unicode, overrides).map_err(|setback| match setback {
            Setback::Failed => Stop::Blocked(layout.name.clone()),
            Setback::Blocked(package) => Stop::Blocked(package),
        })
    }

    pub(super) fn has_failed(&self, layout: &Layout, target: &'static Target) -> bool {
        let key = (layout.root.clone(), target, self.starts_as_unicode());
        self.evaluated.borrow().get(&key).is_some_and(Result::is_err)
    }

    fn outcome(&self, layout: &Layout, target: &'static Target, is_unicode: bool, overrides: &Overrides) -> Outcome {
        let key = (layout.root.clone(), target, is_unicode);
        if let Some(known) = self.evaluated.borrow().get(&key) {
            return known.clone();
        }
        self.in_progress.borrow_mut().push(layout.clone());
        let result = Evaluation::run(self, layout, target, is_unicode, overrides.clone());
        self.in_progress.borrow_mut().pop();
        let outcome = result.map(Rc::new).map_err(|stop| self.report(stop, layout));
        self.evaluated.borrow_mut().insert(key, outcome.clone());
        outcome
    }

    fn report(&self, stop: Stop, layout: &Layout) -> Setback {
        let reporter = &self.session.reporter;
        match stop {
            Stop::Blocked(package) if package == layout.name => {}
            Stop::Blocked(package) => return Setback::Blocked(package),
            Stop::Placed(error) => drop(reporter.diagnostics(&self.scripts.sources.borrow(), vec![*error])),
            Stop::Fault(fault) => reporter.failure(&Failure::Package(fault.to_string())),
        }
        Setback::Failed
    }
}
