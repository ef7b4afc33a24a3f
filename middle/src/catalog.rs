//! The program's units by name, with each instance joined to its generic.

use std::collections::hash_map::Entry;

use m3_frontend::check::UnitSource;
use m3_frontend::source::FileId;
use m3_frontend::syntax::ast::{Ast, Form, Ident, UnitKind};
use m3_frontend::{Diagnostic, Name};
use rustc_hash::{FxHashMap, FxHashSet};

use crate::{Input, ProgramError};

#[derive(Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord)]
struct Key {
    is_user: bool,
    name: Name,
    kind: UnitKind,
}

pub struct Catalog<'a> {
    /// The library's, then the user's, each by name.
    pub units: Vec<UnitSource<'a>>,
    positions: FxHashMap<Key, usize>,
    generics: FxHashMap<Key, &'a Ast>,
    library_files: FxHashSet<FileId>,
}

impl<'a> Catalog<'a> {
    pub fn new(inputs: &'a [Input], diagnostics: &mut Vec<Diagnostic>) -> Self {
        let key = |input: &Input| Key {
            is_user: !input.is_library,
            name: input.ast.header.name.name,
            kind: input.ast.header.kind,
        };
        let mut inputs: Vec<_> = inputs.iter().collect();
        inputs.sort_by_key(|input| (key(input), input.ast.header.name.span));

        let (mut generics, mut plain, mut order) =
            (FxHashMap::<Key, &Ast>::default(), FxHashMap::default(), Vec::new());
        for &input in &inputs {
            let is_generic = matches!(input.ast.header.form, Form::Generic { .. });
            match if is_generic { generics.entry(key(input)) } else { plain.entry(key(input)) } {
                Entry::Occupied(first) => diagnostics.push(duplicate(&input.ast, first.get())),
                Entry::Vacant(entry) => {
                    entry.insert(&*input.ast);
                    order.extend((!is_generic).then_some(input));
                }
            }
        }

        let library = inputs.iter().filter(|input| input.is_library);
        let mut catalog = Self {
            units: Vec::new(),
            positions: order.iter().enumerate().map(|(position, input)| (key(input), position)).collect(),
            generics,
            library_files: library.map(|input| input.ast.header.name.span.file).collect(),
        };
        for input in order {
            let Key { is_user, name, kind } = key(input);
            let hides = is_user && catalog.positions.contains_key(&Key { is_user: false, name, kind });
            let symbol = if hides { format!("user.{name}").into() } else { name };
            let body = catalog.instantiate(&input.ast).map_err(|error| diagnostics.push(*error)).ok();
            catalog.units.push(UnitSource {
                header: &input.ast.header,
                ast: body.unwrap_or(&input.ast),
                symbol,
                is_library: input.is_library,
                lacks_generic: body.is_none(),
            });
        }
        catalog
    }

    /// The position in `units` of the interface that `name` means where it stands.
    pub fn interface(&self, name: Ident) -> Option<usize> {
        self.find(&self.positions, name, UnitKind::Interface)
    }

    pub fn library_interface(&self, name: &str) -> Option<usize> {
        self.positions.get(&Key { is_user: false, name: name.into(), kind: UnitKind::Interface }).copied()
    }

    pub fn user_module(&self, name: Name) -> Option<usize> {
        self.positions.get(&Key { is_user: true, name, kind: UnitKind::Module }).copied()
    }

    pub fn has_generic_interface(&self, name: Ident) -> bool {
        self.find(&self.generics, name, UnitKind::Interface).is_some()
    }

    fn find<T: Copy>(&self, table: &FxHashMap<Key, T>, name: Ident, kind: UnitKind) -> Option<T> {
        let is_user = !self.library_files.contains(&name.span.file);
        [is_user, !is_user].into_iter().find_map(|is_user| table.get(&Key { is_user, name: name.name, kind }).copied())
    }

    /// The tree that holds the unit's declarations: its generic's, if it is an instance.
    fn instantiate(&self, unit: &'a Ast) -> Result<&'a Ast, Box<Diagnostic>> {
        let Form::Instance { generic: name, actuals } = &unit.header.form else { return Ok(unit) };
        let kind = unit.header.kind;
        let Some(generic) = self.find(&self.generics, *name, kind) else {
            let mut error =
                Diagnostic::error(name.span, ProgramError::MissingGeneric { kind: noun(kind), name: name.name });
            let extension = if kind == UnitKind::Interface { "ig" } else { "mg" };
            error.help(format!("it belongs in a file named `{}.{extension}`", name.name));
            return Err(error.into());
        };
        match &generic.header.form {
            Form::Generic { formals } if formals.len() != actuals.len() => {
                let expected = format!("{} interface{}", formals.len(), if formals.len() == 1 { "" } else { "s" });
                let problem = ProgramError::GenericArity { generic: name.name, expected, found: actuals.len() };
                let mut error = Diagnostic::error(name.span, problem);
                error.note(generic.header.name.span, "the generic is declared here");
                Err(error.into())
            }
            _ => Ok(generic),
        }
    }
}

fn duplicate(second: &Ast, first: &Ast) -> Diagnostic {
    let Ident { name, span } = second.header.name;
    let mut error = Diagnostic::error(span, ProgramError::DuplicateUnit { kind: noun(second.header.kind), name });
    error.note(first.header.name.span, "the first is here");
    error
}

fn noun(kind: UnitKind) -> &'static str {
    match kind {
        UnitKind::Interface => "interface",
        UnitKind::Module => "module",
    }
}
