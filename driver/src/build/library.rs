//! `--lib`: a library and a header for C programs.
//!
//! Such a library is a program whose main module we write, and which only imports the chosen interfaces and the runtime's
//! side of the bargain. So it is checked, cached and optimized as any program is.

use std::fs;
use std::path::{Path, PathBuf};

use m3_backend::{CLibrary, Omission};
use m3_frontend::hir::UnitKind;
use m3_frontend::{Diagnostic, Name};

use super::{Checked, Problem, Settings};
use crate::Session;
use crate::cache::Product;
use crate::cli::LibraryKind;
use crate::failure::{Failure, IoContext, Result};
use crate::files::{self, Mode};
use crate::native::{self, CCompiler, LibraryLink, Object, Toolchain};
use crate::package::Package;
use crate::units::{FileKind, Project, UnitFile, folder};

const MAIN_MODULE: &str = "RTLibrary";

#[derive(Clone, Debug)]
pub struct Library {
    kind: LibraryKind,
    /// A C identifier.
    name: String,
    path: PathBuf,
    interfaces: Vec<Name>,
}

/// What the command line asks for.
pub struct Wish<'a> {
    pub kind: LibraryKind,
    pub exports: &'a [String],
    pub output: Option<&'a Path>,
}

impl Library {
    /// Turns `project`, which `path` led to, into the program that the library is made from.
    pub fn plan(
        session: &Session,
        wish: &Wish,
        path: &Path,
        package: Option<&Package>,
        project: &mut Project,
    ) -> Result<Self> {
        let mut position = 0..;
        let roots = project.root_count;
        project.files.retain(|file| {
            let (is_root, is_main) = (position.next() < Some(roots), folder::exports_main(file));
            project.root_count -= usize::from(is_root && is_main);
            !is_main
        });
        let interfaces = match wish.exports {
            [] => offered_interfaces(path, project)?,
            names => names.iter().map(|name| named_interface(session, project, name)).collect::<Result<_>>()?,
        };
        let interfaces: Vec<_> = indexmap::IndexSet::<Name>::into_iter(interfaces).collect();
        if path.is_dir() && package.is_none() {
            project.root_count = 0;
        }
        // Under other names, an interface can be imported twice, and cannot clash with the module.
        let imported = ["RTHost", "RTHandle"].into_iter().chain(interfaces.iter().map(|name| name.as_str()));
        let imports: String = imported.zip(0..).map(|(name, n)| format!("IMPORT {name} AS I{n}; ")).collect();
        let source = format!("UNSAFE MODULE {MAIN_MODULE} EXPORTS Main; <*NOWARN*> {imports}BEGIN END {MAIN_MODULE}.");
        let main = UnitFile::new(format!("{MAIN_MODULE}.m3").into()).expect("it has a module's extension");
        project.files.insert(0, main.with_contents(source.into_bytes()));
        (project.main, project.lacks_main, project.root_count) =
            (Some(MAIN_MODULE.into()), None, project.root_count + 1);

        let (name, path) = destination(wish, path, package)?;
        Ok(Self { kind: wish.kind, name, path, interfaces })
    }

    /// The product is the header, a zero byte, and the library.
    pub(super) fn link(
        &self,
        session: &Session,
        project: &Project,
        settings: &Settings,
        toolchain: &Toolchain,
        checked: &Checked,
        mut objects: Vec<Object>,
    ) -> Result<(Product, String)> {
        let units = &checked.world.program.units;
        let find = |&name: &Name| {
            let namesakes = units.iter().filter(|(_, unit)| unit.kind == UnitKind::Interface && unit.name == name);
            namesakes.min_by_key(|(_, unit)| unit.is_library).map(|(id, _)| id)
        };
        let interfaces: Vec<_> = self.interfaces.iter().filter_map(find).collect();
        let program = &checked.world.program;
        let bodiless = m3_middle::missing_procedures(program, |proc| interfaces.contains(&program.procs[proc].unit));
        session.reporter.diagnostics(&checked.sources, bodiless.into_iter().filter(Diagnostic::is_error).collect())?;
        let CLibrary { header, glue, symbols, omissions } =
            CLibrary::new(&checked.world, settings.options.target, &self.name, &interfaces);
        let warnings = session.reporter.diagnostics(&checked.sources, omissions.into_iter().map(warning).collect())?;

        let compiler = CCompiler { session, toolchain, native: &project.native, options: &settings.options };
        objects.push(Object { name: "header".into(), contents: compiler.compile_text(&(header.clone() + &glue))? });
        let link = LibraryLink { toolchain, objects: &objects, native: &project.native, symbols: &symbols };
        let (mut product, needs) = match self.kind {
            LibraryKind::Shared => (link.shared(&files::name_of(&self.path), &session.reporter)?, String::new()),
            LibraryKind::Static => {
                let needs = native::needed_libraries(&project.native).replace("*/", "*\\/");
                (link.archive(&self.name, &session.reporter)?, format!("\n/* Link with: {needs} */\n"))
            }
        };
        product.contents = [header.as_bytes(), needs.as_bytes(), &[0], &product.contents].concat();
        Ok((product, warnings))
    }

    pub fn deliver(&self, session: &Session, project: &Project, product: &[u8]) -> Result<()> {
        let end = product.iter().position(|&byte| byte == 0).expect("a zero byte follows the header");
        let (header, header_path) = (&product[..end], self.path.with_file_name(format!("lib{}.h", self.name)));
        let banner = header.split(|&byte| byte == b'\n').next().unwrap_or_default();
        if fs::read(&header_path).is_ok_and(|old| !old.starts_with(banner)) {
            let shown = files::without_dot(&header_path).display();
            return Err(Failure::Usage(format!(
                "`{shown}` is not a header that m3 wrote; choose another name with -o"
            )));
        }
        let mode = if self.kind == LibraryKind::Shared { Mode::Executable } else { Mode::Data };
        super::deliver(session, project, &self.path, &product[end + 1..], mode)?;
        files::update(&header_path, header, Mode::Data).doing("write", &header_path)?;
        session.reporter.status("Built", files::without_dot(&header_path).display());
        Ok(())
    }
}

fn warning(Omission { span, name, reason }: Omission) -> Diagnostic {
    Diagnostic::warning(span, Problem::NotInC { name, reason })
}

/// The interface that `path` is, those that its module exports, those in its folder, or those that its package shows.
fn offered_interfaces(path: &Path, project: &Project) -> Result<indexmap::IndexSet<Name>> {
    let offered = |file: &UnitFile| match file.kind {
        FileKind::Interface if !file.owner.is_some_and(|owner| owner.is_hidden) => vec![file.name],
        FileKind::Module if path.is_file() && file.owner.is_none() => file.heading().exports.clone(),
        _ => Vec::new(),
    };
    let interfaces: indexmap::IndexSet<_> = project.files[..project.root_count].iter().flat_map(offered).collect();
    if interfaces.is_empty() {
        return Err(Failure::Usage(format!(
            "`{}` shows no interface; choose one for C with --export NAME",
            path.display()
        )));
    }
    Ok(interfaces)
}

fn named_interface(session: &Session, project: &Project, name: &str) -> Result<Name> {
    let mut files = project.files.iter().chain(&session.library.units);
    let found = files.find(|file| file.kind == FileKind::Interface && file.name == name);
    found.map(|file| file.name).ok_or_else(|| Failure::Usage(format!("there is no interface `{name}` to export")))
}

/// The library's name in C, and its file.
fn destination(wish: &Wish, path: &Path, package: Option<&Package>) -> Result<(String, PathBuf)> {
    let is_folder = |path: &&Path| path.is_dir() || path.as_os_str().as_encoded_bytes().ends_with(b"/");
    let stem = |path: &Path| files::name_of(path).split('.').next().unwrap_or_default().to_owned();
    let (name, file) = match wish.output.filter(|output| !is_folder(output)) {
        Some(file) => (stem(file).strip_prefix("lib").map_or_else(|| stem(file), Into::into), Some(file.to_owned())),
        None => match package {
            Some(package) => (package.name().to_owned(), None),
            None => (stem(&files::normalize(&files::absolute(path)?)).to_lowercase(), None),
        },
    };
    let name = name.replace(|c: char| !c.is_ascii_alphanumeric(), "_");
    if !name.starts_with(|c: char| c.is_ascii_alphabetic()) {
        return Err(Failure::Usage(format!(
            "names in C cannot start with `{name}`; name the library with -o libNAME.a or .so"
        )));
    }
    let folder = wish.output.map(Path::to_owned).or(package.map(|package| files::shown(&package.build_folder)));
    let extension = if wish.kind == LibraryKind::Shared { "so" } else { "a" };
    let file = file.unwrap_or_else(|| folder.unwrap_or_default().join(format!("lib{name}.{extension}")));
    Ok((name, file))
}
