//! Mistakes in a source that only the driver can see.

use m3_frontend::hir::{Home, Program};
use m3_frontend::{Diagnostic, Name};

#[derive(Debug, thiserror::Error, strum::IntoStaticStr, strum::VariantNames)]
#[strum(serialize_all = "kebab-case")]
pub enum Problem {
    #[error("the package `{package}` hides its interface `{interface}`")]
    HiddenInterface { package: Name, interface: Name },
    #[error("this takes the place of the module `{module}` of the package `{package}`")]
    ReplacedModule { package: Name, module: Name },
    #[error("nothing that is linked defines `{0}`")]
    UndefinedSymbol(Name),
    #[error("the C header leaves out `{name}`: {reason}")]
    NotInC { name: String, reason: String },
}

/// An error at each EXTERNAL declaration whose symbol the linker says that it lacks.
pub fn undefined_symbols(program: &Program, linker_output: &str) -> Vec<Diagnostic> {
    let missing = linker_output.lines().filter_map(|line| {
        let (_, symbol) =
            line.split_once("undefined symbol: ").or_else(|| line.split_once("undefined reference to "))?;
        Some(Name::from(symbol.trim_matches(['`', '\''])))
    });
    let procedures = || program.procs.values().filter_map(|proc| Some((proc.external?, proc.span)));
    let variables = || {
        program
            .vars
            .values()
            .filter_map(|var| if let Home::External { symbol } = var.home { Some((symbol, var.span)) } else { None })
    };
    let error = |symbol| {
        // The user's units come after the library's.
        let (_, span) = procedures().chain(variables()).rfind(|&(other, _)| other == symbol)?;
        let mut error = Diagnostic::error(span, Problem::UndefinedSymbol(symbol));
        error.help(
            "add its C file or library: on the command line, or with `c_source` or `import_lib` in an m3makefile",
        );
        Some(error)
    };
    // If C code lacks a symbol too, the linker's own words serve better.
    missing.map(error).collect::<Option<_>>().unwrap_or_default()
}
