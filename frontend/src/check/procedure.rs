//! Procedure declarations, and the bodies of procedures, modules and blocks.

use super::frame::{Flow, Purpose};
use super::report::{Checked, Reported};
use super::{Checker, StaticError, Warning};
use crate::hir::{
    Block, DeclId, Entity, ExprId, Fault, Home, Mode, PlaceKind, Proc, ProcId, Role, Stmt, StmtKind, UnitKind, VarId,
};
use crate::source::Span;
use crate::syntax::ast::{self, DeclKind, ExprKind, Ident, TypeExpr};
use crate::types::{Raises, Signature, TypeId, TypeKind};

impl<'a> Checker<'a> {
    /// `implements` is the declaration in an exported interface that has the same name.
    pub(super) fn procedure_declaration(
        &mut self,
        decl: &ast::Decl,
        parent: Option<ProcId>,
        implements: Option<DeclId>,
    ) -> Checked<Entity> {
        let DeclKind::Procedure { name, signature, body } = &decl.kind else { return Err(Reported) };
        let (name, ty) = (*name, self.type_operand(*signature)?);
        let exported = implements.and_then(|decl| match self.program.decls[decl].entity {
            Entity::Proc(proc, _) => Some(proc),
            _ => None,
        });
        let external = self.external_symbol(name, decl.pragmas).filter(|_| body.is_none());
        let is_external = exported.is_some_and(|proc| self.program.procs[proc].external.is_some());
        let unexpected = |reason| StaticError::UnexpectedBody { name: name.name, reason };
        match (self.unit().kind, body) {
            (UnitKind::Interface, Some(_)) => _ = self.error(name.span, unexpected("it is declared in an interface")),
            (UnitKind::Module, Some(_)) if is_external => _ = self.error(name.span, unexpected("it is EXTERNAL")),
            (UnitKind::Module, None) if external.is_none() || exported.is_some() => {
                let help = "declarations may come in any order, so no forward declaration is needed";
                self.error(name.span, StaticError::MissingBody(name.name)).help(help);
            }
            _ => {}
        }
        let proc = match exported {
            Some(proc) => self.implement(proc, name, ty),
            None => self.new_procedure(name, ty, parent),
        };
        let declared = &mut self.program.procs[proc];
        declared.is_inline |= decl.pragmas.inline;
        declared.is_cold |= decl.pragmas.cold;
        declared.external = declared.external.or(external);
        if let ExprKind::Type(syntax) = &self.ast.exprs[*signature].kind
            && let TypeExpr::Procedure(syntax) = &**syntax
            && let Some(marked) = syntax.formals.iter().position(|group| group.pragmas.variadic)
        {
            declared.fixed_formals = Some(syntax.formals[..marked].iter().map(|group| group.fields.names.len()).sum());
        }
        Ok(Entity::Proc(proc, ty))
    }

    fn new_procedure(&mut self, Ident { name, span }: Ident, ty: TypeId, parent: Option<ProcId>) -> ProcId {
        let unit = self.unit;
        let proc = Proc {
            name,
            unit,
            span,
            ty,
            parent,
            external: None,
            fixed_formals: None,
            is_inline: false,
            is_cold: false,
            is_used_as_value: false,
            body: None,
        };
        self.program.procs.alloc(proc)
    }

    /// The module's heading may rename parameters, change defaults and raise less than the interface's.
    fn implement(&mut self, exported: ProcId, name: Ident, ty: TypeId) -> ProcId {
        let Proc { ty: declared_type, span: declared, unit: interface, ref body, .. } = self.program.procs[exported];
        if let Some(first) = body.as_ref().map(|body| body.span) {
            let qualified = format!("{}.{}", self.program.units[interface].name, name.name);
            self.error(name.span, StaticError::DuplicateProcedure(qualified)).note(first, "the first body is here");
        }
        self.later(move |this| {
            let types = this.types();
            if let Some(reason) = this.why_not_covered(types.signature(declared_type), types.signature(ty)) {
                let error = this.error(name.span, StaticError::SignatureMismatch { name: name.name, reason });
                error.note(declared, "the interface declares it here");
            }
        });
        exported
    }

    pub(super) fn module_body(&mut self) {
        let name = self.source.header.name;
        let signature = Signature { raises: Raises::Any, ..Signature::default() };
        let ty = self.deferring(|this| this.program.types.add(TypeKind::Procedure(signature)));
        let proc = self.new_procedure(name, ty, None);
        self.unit_mut().body = Some(proc);
        self.body(proc, name.span, ty, &self.ast.block, &[]);
    }

    /// Checks `block` in the current scope, as the body of `proc` under the heading at `span`.
    fn body(&mut self, proc: ProcId, span: Span, ty: TypeId, block: &'a ast::Block, formals: &[ast::Formals]) {
        let signature = self.types().signature(ty).clone();
        let (stmts, mut body) = self.in_frame(Purpose::Body(proc), |this| {
            (this.frame.body.span, this.frame.body.signature, this.frame.body.end) = (span, ty, block.end);
            let may_be_unused =
                formals.iter().flat_map(|group| group.fields.names.iter().map(|_| group.pragmas.unused));
            for (formal, may_be_unused) in signature.formals.iter().zip(may_be_unused) {
                let name = Ident { name: formal.field.name, span: formal.field.span };
                let is_writable = formal.mode != Mode::Readonly && formal.inst.is_none();
                let var = this.new_variable(name, formal.field.ty, Role::Formal(formal.mode), is_writable);
                this.note_variable(var, formal.inst);
                this.bind_variable(var, may_be_unused);
            }
            let mut stmts = this.block(block);
            if signature.result.is_some() {
                this.fall_off_function(proc, &mut stmts);
            }
            stmts
        });
        body.stmts = stmts;
        self.program.procs[proc].body.get_or_insert(body);
        self.unit_mut().procs.push(proc);
    }

    /// Running off the end of a function is checked when it happens, and draws a warning if it can.
    fn fall_off_function(&mut self, proc: ProcId, stmts: &mut Block) {
        let (heading, end) = (self.frame.body.span, self.frame.body.end);
        if self.frame.flow == Flow::Live && !self.is_unwarned(heading) {
            self.warn(end, Warning::MissingReturn(self.program.procs[proc].name));
        }
        stmts.push(Stmt { kind: StmtKind::Fail { fault: Fault::NoReturnValue, message: None }, span: end });
    }

    /// A block, in the current scope: its variables' initializations, and then its statements.
    pub(super) fn block(&mut self, block: &'a ast::Block) -> Block {
        self.declarations(&block.decls);
        let (mut stmts, mut initializers) = (Block::new(), Block::new());
        for decl in &block.decls {
            match &decl.kind {
                DeclKind::Var(fields) => {
                    fields
                        .names
                        .iter()
                        .for_each(|&name| self.initialize(name, fields.value, &mut stmts, &mut initializers));
                }
                DeclKind::Procedure { name, signature, body: Some(body) } => {
                    self.procedure_body(*name, *signature, body)
                }
                _ => {}
            }
        }
        stmts.append(&mut initializers);
        stmts.extend(self.statements(&block.stmts));
        stmts
    }

    /// An initializer may read a variable that is declared after it, so all get some value before any is assigned.
    fn initialize(&mut self, name: Ident, value: Option<ast::ExprId>, first: &mut Block, then: &mut Block) {
        let &Entity::Var(var) = self.declared(name) else { return };
        if !self.scopes.is_top_level() {
            self.frame.body.locals.push(var);
            first.push(Stmt { kind: StmtKind::Initialize(var), span: name.span });
        }
        let ty = self.program.vars[var].ty;
        if let Some(Ok(value)) = value.map(|value| self.assigned_value(value, ty)) {
            if self.preset(var, value) {
                return;
            }
            let target = self.place(PlaceKind::Var(var), ty, name.span);
            then.push(Stmt { kind: StmtKind::Assign { target, value }, span: name.span });
        }
    }

    /// Gives a global its constant value from the start, as CM3 does: modules in a cycle rely on that. Returns whether
    /// that makes the assignment needless, which it does unless an earlier initializer may have changed the variable.
    fn preset(&mut self, var: VarId, value: ExprId) -> bool {
        let (Some(known), Home::Global { initial, .. }) =
            (self.known(value).cloned(), &mut self.program.vars[var].home)
        else {
            return false;
        };
        *initial = Some(known);
        !self.frame.has_call
    }

    fn procedure_body(&mut self, name: Ident, signature: ast::ExprId, block: &'a ast::Block) {
        let (&Entity::Proc(proc, ty), ExprKind::Type(syntax)) = (self.declared(name), &self.ast.exprs[signature].kind)
        else {
            return;
        };
        if let TypeExpr::Procedure(syntax) = &**syntax {
            crate::deep(|| self.in_new_scope(|this| this.body(proc, name.span, ty, block, &syntax.formals)));
        }
    }
}
