//! Opaque types that a library package reveals in a unit which nothing imports.
//!
//! This looks only at names. It may take a type for unrevealed when it is not, which costs a search that finds nothing.

use m3_frontend::Name;
use m3_frontend::syntax::ast::{Ast, DeclKind, ExprKind, Import, UnitKind};

/// An interface's name and a type's.
pub type Opaque = (Name, Name);

pub fn declared(ast: &Ast) -> impl Iterator<Item = Opaque> {
    let declarations = ast.block.decls.iter().filter(|_| ast.header.kind == UnitKind::Interface);
    declarations.filter_map(|declaration| match declaration.kind {
        DeclKind::Opaque { name, .. } => Some((ast.header.name.name, name.name)),
        _ => None,
    })
}

/// The types that the unit may reveal completely.
pub fn revealed(ast: &Ast) -> Vec<Opaque> {
    let mut revealed = Vec::new();
    for declaration in &ast.block.decls {
        let DeclKind::Reveal { opaque, is_complete: true, .. } = declaration.kind else { continue };
        match ast.exprs[opaque].kind {
            ExprKind::Name(name) => {
                let sources = ast.imports.iter().filter_map(|import| match import {
                    Import::From { interface, names, .. } if names.iter().any(|other| other.name == name) => {
                        Some(interface)
                    }
                    _ => None,
                });
                let interfaces = sources.chain(&ast.header.exports).chain([&ast.header.name]);
                revealed.extend(interfaces.map(|interface| (interface.name, name)));
            }
            ExprKind::Select(base, field) => {
                let ExprKind::Name(qualifier) = ast.exprs[base].kind else { continue };
                revealed.extend(ast.imports.iter().find_map(|import| match import {
                    Import::Whole { interface, alias, .. } if alias.name == qualifier => {
                        Some((interface.name, field.name))
                    }
                    _ => None,
                }));
            }
            _ => {}
        }
    }
    revealed
}
