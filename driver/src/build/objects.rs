//! The object files of a program, from the cache or else compiled in parallel.

use std::cmp::Reverse;

use m3_backend::{Format, OptLevel, Options, Part};
use m3_frontend::hir::{Unit, UnitKind};
use rayon::prelude::*;

use super::history::History;
use super::{Checked, Settings};
use crate::Session;
use crate::cache::{Dependencies, Key, KeyBuilder, Product};
use crate::failure::{Failure, Result};
use crate::files;
use crate::native::{CCompiler, CSource, Object, Toolchain};
use crate::units::Project;

#[derive(Default)]
pub struct Compiled {
    pub objects: Vec<Object>,
    /// The C sources and headers.
    pub dependencies: Dependencies,
    /// The C compiler's warnings, as they were shown.
    pub messages: String,
}

#[derive(Clone, Copy)]
enum Job<'a> {
    Modula3(Part),
    C(CSource<'a>),
}

/// What a job yields. Only a whole program can come in several objects.
#[derive(Default)]
struct Output {
    objects: Vec<Vec<u8>>,
    messages: String,
    dependencies: Dependencies,
}

impl From<Product> for Output {
    fn from(Product { contents, messages, dependencies }: Product) -> Self {
        Self { objects: vec![contents], messages, dependencies }
    }
}

struct Compiler<'a> {
    checked: &'a Checked,
    c: CCompiler<'a>,
    history: History,
}

pub fn compile(
    session: &Session,
    project: &Project,
    checked: &Checked,
    settings: &Settings,
    toolchain: &Toolchain,
) -> Result<Compiled> {
    let options = &settings.options;
    let history = History::update(&session.cache, project, checked, options_key(options))?;
    let compiler = Compiler { checked, c: CCompiler { session, toolchain, native: &project.native, options }, history };
    let mut jobs = compiler.jobs(settings.whole_program(project));
    jobs.retain(|&job| project.main.is_some() || compiler.is_users(job));
    let mut products: Vec<_> = jobs.par_iter().map(|&job| compiler.cached(job)).collect();

    let mut missing: Vec<_> = jobs.iter().zip(&mut products).filter(|(_, product)| product.is_err()).collect();
    // Threads take the jobs in this order. A long job that started last would leave the others idle.
    missing.sort_by_key(|&(&job, _)| Reverse(compiler.effort(job)));
    let bar = session.reporter.progress(missing.len());
    missing.into_iter().par_bridge().try_for_each(|(&job, product)| -> Result<()> {
        let name = compiler.name(job);
        session.reporter.detail("Compiling", format!("{name}: {}", product.as_ref().err().map_or("", String::as_str)));
        bar.set_message(name);
        *product = Ok(compiler.compile(job)?);
        bar.inc(1);
        Ok(())
    })?;
    drop(bar);

    let mut compiled = Compiled::default();
    for (job, product) in jobs.into_iter().zip(products.into_iter().flatten()) {
        if compiler.is_users(job) {
            compiled.messages += &session.reporter.warning("tool-output", &product.messages);
        }
        compiled.dependencies.add(&product.dependencies);
        compiled
            .objects
            .extend(product.objects.into_iter().map(|contents| Object { name: compiler.name(job), contents }));
    }
    Ok(compiled)
}

impl<'a> Compiler<'a> {
    fn jobs(&self, whole_program: Option<Part>) -> Vec<Job<'a>> {
        let world = &self.checked.world;
        let modules = world.initialization_order().iter().map(|&module| Part::Module(module));
        let interfaces =
            world.program.units.values().filter(|unit| unit.kind == UnitKind::Interface && unit.is_library);
        let library_c = self.c.session.library.c.sources(&interfaces.map(|unit| unit.name).collect()).into_iter();
        let c = library_c.map(CSource::Library).chain(self.c.native.sources.iter().map(|path| CSource::User(path)));
        let parts = whole_program.map_or_else(|| modules.chain([Part::Program]).collect(), |whole| vec![whole]);
        parts.into_iter().map(Job::Modula3).chain(c.map(Job::C)).collect()
    }

    fn is_users(&self, job: Job) -> bool {
        match job {
            Job::C(source) => matches!(source, CSource::User(_)),
            Job::Modula3(part) => self.unit(part).is_some_and(|unit| !unit.is_library),
        }
    }

    fn cached(&self, job: Job) -> Result<Output, String> {
        match job {
            Job::C(source) => self.c.cached(source).map(Output::from),
            Job::Modula3(part) => match self.c.session.cache.get_list(self.key(part)) {
                Some(objects) => Ok(Output { objects, ..Output::default() }),
                None => Err(self.history.reason(self.checked, part)),
            },
        }
    }

    fn compile(&self, job: Job) -> Result<Output> {
        match job {
            Job::C(source) => self.c.compile(source).map(Output::from),
            Job::Modula3(part) => {
                let objects =
                    self.checked.with_input(|input| m3_backend::emit_objects(input, part, &self.options(part)))?;
                self.c.session.cache.put_list(self.key(part), &objects);
                Ok(Output { objects, ..Output::default() })
            }
        }
    }

    fn unit(&self, part: Part) -> Option<&Unit> {
        match part {
            Part::Module(unit) => Some(&self.checked.world.program.units[unit]),
            Part::Program | Part::Whole { .. } => None,
        }
    }

    /// Without what does not bear on the part, so that more builds share its object.
    fn options(&self, part: Part) -> Options {
        let options = self.c.options.clone();
        match self.unit(part) {
            Some(unit) if unit.is_library => {
                Options { level: OptLevel::O2, overflow_checks: false, is_hosted: false, ..options }
            }
            Some(_) => Options { is_hosted: false, ..options },
            None => options,
        }
    }

    fn key(&self, part: Part) -> Key {
        let Checked { world, sources, inputs, .. } = self.checked;
        let content = match part {
            Part::Module(unit) => world.cache_key(unit),
            Part::Program => world.program_cache_key(),
            Part::Whole { .. } => {
                let units = world.program.units.iter().map(|(unit, _)| world.cache_key(unit));
                KeyBuilder::new("whole").value(part).keys(units).keys([world.program_cache_key()]).finish()
            }
        };
        let key = KeyBuilder::new("object").keys([content, options_key(&self.options(part))]);
        if !self.c.options.debug_info {
            return key.finish();
        }
        // Debugging information names the sources by their paths from the current folder.
        let key = key.value(std::env::current_dir().ok());
        let path = |span: m3_frontend::source::Span| &sources.file(span.file).path;
        match self.unit(part) {
            Some(unit) => key.value((path(unit.span), unit.body.map(|body| path(world.program.procs[body].span)))),
            None => key.value(inputs.iter().map(|input| path(input.ast.header.name.span)).collect::<Vec<_>>()),
        }
        .finish()
    }

    fn name(&self, job: Job) -> String {
        match job {
            Job::C(source) => files::name_of(source.path()),
            Job::Modula3(part) => self.unit(part).map_or("program".into(), |unit| format!("{}.m3", unit.name)),
        }
    }

    fn effort(&self, job: Job) -> usize {
        let program = &self.checked.world.program;
        let unit = match job {
            Job::Modula3(Part::Whole { .. }) => return usize::MAX,
            // There is no telling how long C takes, and the library's longest job is C.
            Job::C(_) => return usize::MAX - 1,
            Job::Modula3(part) => self.unit(part).filter(|unit| !unit.is_cold),
        };
        let procs = unit.into_iter().flat_map(|unit| &unit.procs);
        procs.filter_map(|&proc| program.procs[proc].body.as_ref()).map(|body| body.exprs.len()).sum()
    }
}

impl Checked {
    pub fn emit(&self, part: Part, options: &Options, format: Format) -> Result<Vec<u8>> {
        self.with_input(|input| m3_backend::emit(input, part, options, format))
    }

    fn with_input<T>(&self, emit: impl FnOnce(m3_backend::Input) -> Result<T, m3_backend::Error>) -> Result<T> {
        let directory = std::env::current_dir().unwrap_or_default();
        let input =
            m3_backend::Input { world: &self.world, sources: &self.sources, directory: &directory.to_string_lossy() };
        emit(input).map_err(|error| match error {
            m3_backend::Error::TooLarge(error) => Failure::TooLarge(error),
            error => Failure::Backend(error.to_string()),
        })
    }
}

/// Covers the compiler itself too.
pub fn options_key(options: &Options) -> Key {
    KeyBuilder::new("options").bytes(env!("M3_COMPILER_ID")).value((m3_backend::llvm_version(), options)).finish()
}
