//! The symbols of what interfaces declare.
//!
//! Each is `Interface__Name`, as C code that was written for CM3 expects. But `A.B__C` and `A__B.C` cannot both have that.

use m3_frontend::Name;
use m3_frontend::hir::{Entity, Program, UnitId, UnitKind};
use rustc_hash::FxHashMap;

/// The declarations that leave their usual symbol to one in an interface with a shorter name.
pub(crate) fn displaced(program: &Program) -> Vec<(UnitId, Name)> {
    let interfaces = || program.units.iter().filter(|(_, unit)| unit.kind == UnitKind::Interface);
    let by_symbol: FxHashMap<_, _> = interfaces().map(|(id, unit)| (unit.symbol.as_str(), id)).collect();
    let has_symbol = |unit, name: &str| {
        matches!(program.lookup(unit, name), Some(Entity::Proc(..) | Entity::Var(_) | Entity::Exception(_)))
    };
    let mut displaced = Vec::new();
    for (id, unit) in interfaces().filter(|(_, unit)| unit.symbol.contains('_')) {
        for &name in unit.names.keys().filter(|name| has_symbol(id, name)) {
            let symbol = usual(unit.symbol, name);
            let mut splits = (0..unit.symbol.len()).filter(|&at| symbol.as_bytes()[at..].starts_with(b"__"));
            if splits.any(|at| by_symbol.get(&symbol[..at]).is_some_and(|&other| has_symbol(other, &symbol[at + 2..])))
            {
                displaced.push((id, name));
            }
        }
    }
    displaced
}

/// Whether a symbol of a program's own stands for what an interface declares.
pub fn is_interface_symbol(symbol: &str) -> bool {
    !symbol.contains('.') || symbol.contains(".INTERFACE.")
}

pub(crate) fn usual(interface: Name, name: Name) -> String {
    format!("{interface}__{name}")
}

/// No declaration has this otherwise, since `INTERFACE` is a reserved word.
pub(crate) fn spare(interface: Name, name: Name) -> String {
    format!("{interface}.INTERFACE.{name}")
}
