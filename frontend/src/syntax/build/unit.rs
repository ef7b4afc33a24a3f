//! Interfaces and modules, their headers and their imports.

use super::{Builder, ident, idents};
use crate::Diagnostic;
use crate::syntax::ast::{Ast, Block, Form, Header, Import, UnitKind};
use crate::syntax::grammar::{Code, Pair, Parts, Rule};
use crate::syntax::pragma;

/// The header at the front of `parts`, unless it lacks a name.
pub fn header(code: Code, parts: &mut Parts) -> Option<Header> {
    let pair = parts.next()?;
    let kind = if pair.as_rule() == Rule::interface_header { UnitKind::Interface } else { UnitKind::Module };
    let mut own = Parts::of(pair);
    own.optional(Rule::generic);
    let is_unsafe = own.optional(Rule::unsafe_unit).is_some();
    let name = ident(code, own.optional(Rule::identifier)?);
    let names = |list: Pair| idents(code, &mut Parts::of(list));
    let form = match (own.optional(Rule::generic_names), parts.optional(Rule::instance)) {
        (None, None) => Form::Plain,
        (Some(formals), _) => Form::Generic { formals: names(formals) },
        (None, Some(instance)) => {
            let mut instance = Parts::of(instance);
            let generic = ident(code, instance.optional(Rule::identifier)?);
            Form::Instance { generic, actuals: names(instance.required()) }
        }
    };
    let exports = match (own.optional(Rule::exports), kind, &form) {
        (Some(exports), _, _) => names(exports),
        (None, UnitKind::Module, Form::Plain | Form::Instance { .. }) => vec![name],
        (None, _, _) => Vec::new(),
    };
    Some(Header { kind, name, is_unsafe, is_external: false, is_cold: false, exports, form })
}

impl<'a> Builder<'a> {
    /// The tree of an `interface` or `module`, and what else was found wrong with it.
    pub fn unit(mut self, pair: Pair) -> (Option<Ast>, Vec<Diagnostic>) {
        let unwarned_lines = pragma::unwarned_lines(self.pragmas, self.file);
        let whole = self.span(&pair);
        let mut parts = Parts::of(pair);
        let is_header_whole = pair.children().all(|part| {
            !matches!(part.as_rule(), Rule::interface_header | Rule::module_header | Rule::instance)
                || !super::has_own_mark(part)
        });
        let Some(mut header) = header(self.code, &mut parts).filter(|_| is_header_whole) else {
            return (None, Vec::new());
        };
        let pragmas = self.pragmas_before(whole.start);
        header.is_external = pragmas.external.is_some() && header.kind == UnitKind::Interface;
        header.is_cold = pragmas.cold;
        let mut imports = Vec::new();
        while let Some(import) = parts.optional(Rule::import).or_else(|| parts.optional(Rule::from_import)) {
            if !self.drops_declaration(&import, &mut parts) {
                self.import(import, &mut imports);
            }
        }
        let block = match parts.optional(Rule::block).or_else(|| parts.optional(Rule::interface_block)) {
            Some(block) => self.block(block),
            None => Block { decls: Vec::new(), stmts: Vec::new(), end: header.name.span },
        };
        self.pass_pragmas(whole.end);
        let Builder { exprs, stmts, is_damaged, may_lack_declarations, errors, warnings, .. } = self;
        (
            Some(Ast { header, imports, block, exprs, stmts, unwarned_lines, is_damaged, may_lack_declarations }),
            [errors, warnings].concat(),
        )
    }

    fn import(&mut self, pair: Pair, imports: &mut Vec<Import>) {
        let pragmas = self.pragmas_before(self.span(&pair).start);
        if pair.as_rule() == Rule::from_import {
            let mut parts = Parts::of(pair);
            let interface = self.ident(parts.required());
            return imports.push(Import::From { interface, names: idents(self.code, &mut parts), pragmas });
        }
        for item in Parts::of(pair) {
            let pragmas = self.more_pragmas_before(self.span(&item).start, pragmas);
            let names = idents(self.code, &mut Parts::of(item));
            imports.push(Import::Whole { interface: names[0], alias: names[names.len() - 1], pragmas });
        }
    }
}
