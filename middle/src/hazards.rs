//! What some part of a program does that all its code must allow for.
//!
//! A safe module may be handed a variable by an unsafe one, and runs in the rounding mode that any other has set. So these
//! are facts about the whole program, and are part of every module's cache key.

use m3_frontend::Name;
use m3_frontend::hir::{Body, Entity, ExprKind, Home, PlaceKind, ProcId, Program, Unit};
use m3_frontend::types::{TypeId, TypeKind, Types};
use rustc_hash::FxHashSet;

use crate::liveness;

#[derive(Debug, Default)]
pub struct Hazards {
    /// Whether the program's own unsafe code or C may show a variable to other code under another type or name. The
    /// library does that only for the length of a call.
    pub has_puns: bool,
    /// Whether the rounding mode may be changed, or the floating-point flags read.
    pub observes_floats: bool,
    /// The EXTERNAL procedures that are used as values, but are called in another way than the value's type says.
    pub foreign_values: Vec<ProcId>,
}

const FLOAT_MODE_CONTROLS: [&str; 4] = ["SetRounding", "GetFlags", "SetFlags", "ClearFlag"];

/// From C's `<fenv.h>`.
const C_FLOAT_CONTROLS: [&str; 12] = [
    "fesetround",
    "fesetmode",
    "fegetenv",
    "fesetenv",
    "feupdateenv",
    "feholdexcept",
    "feclearexcept",
    "fetestexcept",
    "fetestexceptflag",
    "fegetexceptflag",
    "fesetexceptflag",
    "feenableexcept",
];

impl Hazards {
    pub(crate) fn of(program: &Program) -> Self {
        Self {
            has_puns: has_puns(program),
            observes_floats: observes_floats(program),
            foreign_values: foreign_values(program),
        }
    }
}

fn has_puns(program: &Program) -> bool {
    let own_units = || program.units.values().filter(|unit| !unit.is_library);
    let is_library_for_c = program.units.values().any(|unit| unit.is_library && unit.name == "RTHost");
    let declares_c = program.procs.values().any(|proc| proc.external.is_some() && !program.units[proc.unit].is_library)
        || own_units().any(|unit| declares_c_variable(program, unit));
    let mut own_bodies = own_units().flat_map(|unit| &unit.procs).filter_map(|&proc| program.procs[proc].body.as_ref());
    is_library_for_c || declares_c || own_bodies.any(|body| may_pun(program, body))
}

/// By itself, or by handling the addresses that the library's low-level procedures take and return.
fn may_pun(program: &Program, body: &Body) -> bool {
    let (types, is_unsafe) = (&program.types, program.units[body.unit].is_unsafe);
    let is_raw = |ty| types.same(ty, TypeId::ADDRESS) || (is_unsafe && types.reference_class(ty) == Some(false));
    let mut computed = body.exprs.values().filter(|expr| !matches!(expr.kind, ExprKind::Const(_)));
    computed.any(|expr| is_raw(expr.ty)) || (is_unsafe && puns(types, body))
}

fn declares_c_variable(program: &Program, unit: &Unit) -> bool {
    unit.names.values().any(|&decl| match program.decls[decl].entity {
        Entity::Var(var) => matches!(program.vars[var].home, Home::External { .. }),
        _ => false,
    })
}

/// Whether a body of an unsafe module can make a second way to reach a variable. Reading bits as a number cannot.
pub fn puns(types: &Types, body: &Body) -> bool {
    let is_number = |ty: TypeId| types.range(ty).is_some() || matches!(types.base_kind(ty), TypeKind::Float(_));
    let mut read_as_numbers = FxHashSet::default();
    for expr in body.exprs.values() {
        match expr.kind {
            ExprKind::Address(_) => return true,
            ExprKind::Loophole(_) if !is_number(expr.ty) => return true,
            ExprKind::Narrow(reference) if types.same(body.exprs[reference].ty, TypeId::ADDRESS) => return true,
            ExprKind::Load(place) if is_number(expr.ty) => drop(read_as_numbers.insert(place)),
            _ => {}
        }
    }
    body.places.iter().any(|(id, place)| matches!(place.kind, PlaceKind::Loophole(_)) && !read_as_numbers.contains(&id))
}

fn observes_floats(program: &Program) -> bool {
    let is_float_mode = |unit: &Unit| unit.is_library && unit.name == "FloatMode";
    let names = program.units.values().filter(|unit| is_float_mode(unit)).map(|unit| &unit.names);
    let controls: Vec<_> =
        names.flat_map(|names| FLOAT_MODE_CONTROLS.map(|name| names.get(&Name::from(name)))).flatten().collect();
    let mut uses = program.units.values().filter(|unit| !is_float_mode(unit)).flat_map(|unit| &unit.uses);
    let mut symbols = program.procs.values().filter_map(|proc| proc.external);
    uses.any(|(_, decl)| controls.contains(&decl)) || symbols.any(|symbol| C_FLOAT_CONTROLS.contains(&symbol.as_str()))
}

/// C is not told the lengths of open arrays, and takes variable arguments in its own way.
fn foreign_values(program: &Program) -> Vec<ProcId> {
    let is_irregular = |id: ProcId| {
        let (proc, mut formals) = (&program.procs[id], program.signature(id).formals.iter());
        proc.external.is_some()
            && (proc.fixed_formals.is_some() || formals.any(|formal| program.types.is_open_array(formal.field.ty)))
    };
    let mut irregular: Vec<_> = program.procs.iter().map(|(id, _)| id).filter(|&id| is_irregular(id)).collect();
    if !irregular.is_empty() {
        let values = liveness::procedure_values(program);
        irregular.retain(|proc| values.contains(proc));
    }
    irregular
}
