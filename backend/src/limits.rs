//! What is too large for the target. Only generated code can tell, since a constant that is folded takes no room, and
//! neither does a variable that is optimized away. The errors are put at the declarations.

use std::cmp::Reverse;
use std::collections::VecDeque;
use std::collections::hash_map::Entry;

use m3_frontend::Diagnostic;
use m3_frontend::check::StaticError;
use m3_frontend::hir::{ArrayConst, Const, Decl, Entity, Expr, ExprKind, Home, ProcId, Program};
use m3_frontend::source::Span;
use rustc_hash::{FxHashMap, FxHashSet};

use crate::Error;
use crate::data::{Identity, constant_bytes};
use crate::ir::Machine;
use crate::object::Object;

/// Code reaches static data through 32-bit offsets.
const LARGEST_DATUM: u64 = 1 << 31;

/// A global variable, or a constant that may be in memory.
struct Datum {
    description: String,
    span: Span,
    bytes: u64,
}

impl Object<'_> {
    /// Makes the optimized code fit the target, or tells why it cannot.
    pub fn fit(&self, machine: &Machine) -> Result<(), Error> {
        let data = self.module.fit_data(machine, LARGEST_DATUM).map_err(|bytes| self.constant_too_large(bytes));
        data.and_then(|()| self.module.fit_frames(machine).map_err(|symbol| self.frame_too_large(&symbol)))
            .map_err(|error| Error::TooLarge(error.into()))
    }

    fn constant_too_large(&self, bytes: u64) -> Diagnostic {
        // A union's cell has the size of no expression.
        let (what, span) = match constants(self.program).into_iter().find(|constant| constant.bytes == bytes) {
            Some(constant) => (constant.description, constant.span),
            None => ("a constant of this program".into(), self.main_span()),
        };
        let mut error = too_large(span, what, "2 GiB for one that is kept in memory");
        error.help("assign it to a variable that is allocated with NEW, and use that");
        error
    }

    fn frame_too_large(&self, symbol: &str) -> Diagnostic {
        let (mut procs, name) = (self.program.procs.iter(), |id: ProcId| self.procedure_name(id));
        // LLVM adds a number to the symbol of a copy, or of a second local procedure of one name.
        let symbol = symbol.rsplit_once('.').filter(|(_, last)| last.parse::<u64>().is_ok()).map_or(symbol, |it| it.0);
        let (what, span) = match procs.rfind(|&(id, _)| self.procedure_symbol(id) == symbol) {
            Some((id, proc)) => (name(id), proc.body.as_ref().map_or(proc.span, |body| body.span)),
            None => (symbol.into(), self.main_span()),
        };
        let mut error = too_large(span, format!("the stack frame of `{what}`"), "2 GiB on a 32-bit target");
        error.help("allocate large variables with NEW, and pass them as VAR or READONLY parameters");
        error
    }

    fn main_span(&self) -> Span {
        self.program.units[*self.world.initialization_order().last().expect("code comes from a module")].span
    }
}

/// The error for a program whose static data exceed `limit` together. It is at the largest, unless all are small.
pub fn static_data_too_large(program: &Program, limit: &str) -> Option<Diagnostic> {
    const MOST_NOTES: usize = 3;
    let variables = program.vars.values().filter(|var| matches!(var.home, Home::Global { .. })).map(|var| Datum {
        description: format!("the variable `{}`", var.name),
        span: var.span,
        bytes: program.types.layout(var.ty).bytes(),
    });
    let mut data: Vec<_> = variables.chain(constants(program)).filter(|datum| datum.bytes <= LARGEST_DATUM).collect();
    // Otherwise the fault lies with the C that is linked in.
    if data.iter().map(|datum| datum.bytes).sum::<u64>() < LARGEST_DATUM / 4 {
        return None;
    }
    data.sort_by_key(|datum| Reverse(datum.bytes));
    let (largest, others) = data.split_first()?;
    let what = format!("with the program's other global variables and constants, {}", largest.description);
    let mut error = too_large(largest.span, what, limit);
    for other in others.iter().take(MOST_NOTES).filter(|other| other.bytes >= largest.bytes / 16) {
        error.note(other.span, format!("{} takes {} bytes", other.description, other.bytes));
    }
    error.help("allocate large variables with NEW");
    Some(error)
}

/// The aggregate constants that procedures mention, each at its declaration if it has one.
fn constants(program: &Program) -> Vec<Datum> {
    let (declarations, mut seen) = (declarations(program), FxHashSet::default());
    let bodies = program.procs.values().filter_map(|proc| proc.body.as_ref());
    let datum = |expr: &Expr| {
        let ExprKind::Const(value) = &expr.kind else { return None };
        (value.is_aggregate() && seen.insert(Identity(value.clone()))).then(|| {
            let (description, span) = match declarations.get(&Identity(value.clone())) {
                Some(decl) => (format!("the constant `{}`", decl.name), decl.span),
                None => ("this constant".into(), expr.span),
            };
            Datum { description, span, bytes: constant_bytes(&program.types, expr.ty, value) }
        })
    };
    bodies.flat_map(|body| body.exprs.values()).filter_map(datum).collect()
}

/// For each aggregate, the constant that is declared to be it, or else one that holds it.
fn declarations(program: &Program) -> FxHashMap<Identity, &Decl> {
    let declared = program.decls.values().filter_map(|decl| match &decl.entity {
        Entity::Const(_, value) => Some((value, decl)),
        _ => None,
    });
    let (mut unread, mut declarations) = (VecDeque::from_iter(declared), FxHashMap::default());
    while let Some((value, decl)) = unread.pop_front() {
        if value.is_aggregate()
            && let Entry::Vacant(entry) = declarations.entry(Identity(value.clone()))
        {
            entry.insert(decl);
            if let Const::Array(ArrayConst { items, .. }) | Const::Record(items) = value {
                unread.extend(items.iter().map(|item| (item, decl)));
            }
        }
    }
    declarations
}

fn too_large(span: Span, what: String, limit: &str) -> Diagnostic {
    Diagnostic::error(span, StaticError::TooLarge { what, limit: limit.into() })
}
