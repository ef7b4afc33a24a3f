//! The declarations of a block, which may come in any order and refer to one another.

use indexmap::IndexMap;
use rustc_hash::{FxBuildHasher, FxHashMap};

use super::frame::Purpose;
use super::limits::MAX_VARIABLE_BYTES;
use super::report::{Checked, Reported};
use super::scope::{Binding, Origin, ScopeId};
use super::{Checker, StaticError, Warning};
use crate::Name;
use crate::hir::{DeclId, Entity, Exception, ExceptionArgument, Home, ProcId, Role, UnitKind, Var, VarId};
use crate::source::Span;
use crate::syntax::ast::{self, DeclKind, Ident, Pragmas};
use crate::types::{TypeId, TypeKind, TypeName};

#[derive(Default)]
pub struct Progress<'a> {
    unresolved: FxHashMap<DeclId, Unresolved<'a>>,
    /// Those being resolved, each with the place where the one before it needs it.
    resolving: IndexMap<DeclId, Span, FxBuildHasher>,
    /// By the span of the name that is declared.
    by_span: FxHashMap<Span, DeclId>,
}

struct Unresolved<'a> {
    syntax: &'a ast::Decl,
    scope: ScopeId,
    /// The body that a local variable or procedure belongs to.
    owner: Option<ProcId>,
    /// The procedure of an exported interface that this one implements.
    implements: Option<DeclId>,
}

impl<'a> Checker<'a> {
    /// Enters the declarations in the current scope and resolves them. Leaves initializers and bodies for later.
    pub(super) fn declarations(&mut self, decls: &'a [ast::Decl]) {
        let declared: Vec<_> =
            (decls.iter().flat_map(|decl| declared_names(decl).iter().map(move |&name| (name, decl))))
                .map(|(name, syntax)| (self.declare(name, syntax), syntax))
                .collect();
        self.deferring(|this| {
            this.revelations(decls);
            for &(decl, syntax) in &declared {
                // The type of an initializer is easier to find once all other types are complete.
                if !matches!(syntax.kind, DeclKind::Var(ast::Fields { ty: None, .. })) {
                    this.resolve(decl);
                }
            }
        });
        declared.iter().for_each(|&(decl, _)| self.resolve(decl));
        for decl in decls {
            if let DeclKind::Fatal(raises) = &decl.kind {
                let fatal = self.raises(raises);
                self.scopes.add_fatal(fatal);
            }
        }
    }

    fn declare(&mut self, name: Ident, syntax: &'a ast::Decl) -> DeclId {
        let decl = self.new_decl(name, Entity::Unknown);
        self.program.decls[decl].is_obsolete = syntax.pragmas.obsolete;
        let is_procedure = |decl: DeclId| matches!(self.program.decls[decl].entity, Entity::Proc(..) | Entity::Unknown);
        let implements = self.scopes.local(name.name).filter(|exported| {
            matches!(syntax.kind, DeclKind::Procedure { .. } | DeclKind::Error(_))
                && matches!(exported.origin, Origin::Exported(_))
                && is_procedure(exported.decl)
        });
        let is_used = syntax.pragmas.unused || implements.is_some() || self.unit().kind == UnitKind::Interface;
        let binding = Binding { decl, span: name.span, origin: Origin::Declared, is_used };
        let is_bound = match implements {
            Some(_) => {
                self.scopes.replace(name.name, binding);
                true
            }
            None => self.bind(name.name, binding).is_ok(),
        };
        let is_top_level = self.scopes.is_top_level();
        if is_bound && is_top_level {
            self.unit_mut().names.insert(name.name, decl);
        }
        let owner = self.frame.procedure().filter(|_| !is_top_level);
        let implements = implements.map(|exported| exported.decl);
        self.declarations.unresolved.insert(decl, Unresolved { syntax, scope: self.scopes.current, owner, implements });
        self.declarations.by_span.insert(name.span, decl);
        decl
    }

    /// What the declaration of this very identifier turned out to be.
    pub(super) fn declared(&self, name: Ident) -> &Entity {
        &self.program.decls[self.declarations.by_span[&name.span]].entity
    }

    /// What a declaration denotes, for its use at `span`.
    pub(super) fn entity(&mut self, decl: DeclId, span: Span) -> Checked<Entity> {
        if let Some(start) = self.declarations.resolving.get_index_of(&decl) {
            return Err(self.illegal_recursion(start, span));
        }
        self.resolve_for(decl, span);
        Ok(self.program.decls[decl].entity.clone())
    }

    /// The use at `span` closes a cycle through the declarations that are being resolved, from `start` on.
    fn illegal_recursion(&mut self, start: usize, span: Span) -> Reported {
        const MOST_NOTES: usize = 4;
        let cycle = &self.declarations.resolving[start..];
        let uses: Vec<_> = cycle.values().copied().skip(1).take(MOST_NOTES).collect();
        let mut path: Vec<_> = cycle.keys().map(|&decl| self.program.decls[decl].name.as_str()).collect();
        path.push(path[0]);
        let through = if path.len() > 2 { format!(": {}", path.join(" -> ")) } else { String::new() };
        let error = self.error(span, StaticError::IllegalRecursion { what: format!("`{}`", path[0]), through });
        for (pair, used) in path.windows(2).zip(uses) {
            error.note(used, format!("`{}` needs `{}` here", pair[0], pair[1]));
        }
        error.help("a name may recur only inside REF, PROCEDURE, or an object's fields and methods").into()
    }

    /// The name of the declaration that is being resolved, or else of the procedure that is being checked.
    pub(super) fn current_declaration(&self) -> Option<Name> {
        let procedure = || self.frame.procedure().map(|proc| self.program.procs[proc].name);
        self.declarations
            .resolving
            .last()
            .map(|(&decl, _)| self.program.decls[decl].name)
            .or(self.deferred.filling_in)
            .or_else(procedure)
    }

    fn resolve(&mut self, decl: DeclId) {
        self.resolve_for(decl, self.program.decls[decl].span);
    }

    fn resolve_for(&mut self, decl: DeclId, used: Span) {
        let Some(unresolved) = self.declarations.unresolved.remove(&decl) else { return };
        let name = Ident { name: self.program.decls[decl].name, span: self.program.decls[decl].span };
        // Types that are put off may mention the declaration, so it must be finished before they are.
        self.deferring(|this| {
            this.declarations.resolving.insert(decl, used);
            let entity = crate::deep(|| this.in_scope(unresolved.scope, |this| this.meaning(name, &unresolved)));
            this.declarations.resolving.pop();
            this.program.decls[decl].entity = entity.unwrap_or(Entity::Unknown);
        });
    }

    fn meaning(&mut self, name: Ident, unresolved: &Unresolved<'a>) -> Checked<Entity> {
        let Unresolved { syntax, owner, implements, .. } = *unresolved;
        match &syntax.kind {
            DeclKind::Const { ty, value, .. } => {
                let ty = ty.map(|ty| self.ty(ty));
                let (ty, value, failure) = self.failing_constant(*value, ty)?;
                self.program.decls[self.declarations.by_span[&name.span]].failure = failure;
                Ok(Entity::Const(ty, value))
            }
            DeclKind::Type { ty, .. } => {
                let ty = self.declared_type(name, *ty);
                let named = self.name_type(ty, name);
                self.inherit_parameter(named, ty);
                Ok(Entity::Type(named))
            }
            DeclKind::Inst(inst) => self.inst_declaration(inst).map(Entity::Inst),
            DeclKind::Opaque { supertype, .. } => self.opaque_type(name, *supertype).map(Entity::Type),
            DeclKind::Var(fields) => self.variable(name, fields, syntax.pragmas, owner).map(Entity::Var),
            DeclKind::Exception { argument, .. } => Ok(self.exception_declaration(name, *argument, syntax.pragmas)),
            DeclKind::Procedure { .. } => self.procedure_declaration(syntax, owner, implements),
            DeclKind::Reveal { .. } | DeclKind::Fatal(_) | DeclKind::Error(_) => Err(Reported),
        }
    }

    pub(super) fn name_type(&mut self, ty: TypeId, name: Ident) -> TypeId {
        let unit = Some(self.unit().name);
        self.program.types.named(ty, TypeName { unit, name: name.name })
    }

    fn variable(
        &mut self,
        name: Ident,
        fields: &ast::Fields,
        pragmas: Pragmas,
        owner: Option<ProcId>,
    ) -> Checked<VarId> {
        let (ty, span) = match (fields.ty, fields.value) {
            (Some(ty), _) => (self.ty(ty), self.span(ty)),
            (None, Some(value)) => (self.probe(value)?, self.span(value)),
            (None, None) => return Err(Reported),
        };
        let ty = self.storable(ty, span, "a variable");
        if self.types().layout(ty).bytes() > MAX_VARIABLE_BYTES {
            let (what, limit) = (format!("the variable `{}`", name.name), "1 GiB".into());
            self.error(span, StaticError::TooLarge { what, limit }).help("allocate it with NEW");
        }
        let home = match (owner, self.external_symbol(name, pragmas)) {
            (Some(proc), _) => Home::Local(proc),
            (None, Some(symbol)) => Home::External { symbol },
            (None, None) => Home::Global { unit: self.unit, initial: None },
        };
        let is_global = matches!(home, Home::Global { .. });
        let var = Var {
            name: name.name,
            span: name.span,
            ty,
            home,
            role: Role::Variable,
            is_writable: true,
            is_captured: false,
            is_addressed: false,
            is_aliased: false,
        };
        let var = self.program.vars.alloc(var);
        self.inferred_variables.extend(fields.ty.is_none().then_some(var));
        self.unit_mut().vars.extend(is_global.then_some(var));
        Ok(var)
    }

    /// The type of an initializer, found without looking at arguments: `VAR n := BITSIZE(n)` is not recursive.
    fn probe(&mut self, value: ast::ExprId) -> Checked<TypeId> {
        self.in_frame(Purpose::Probe, |this| this.value(value).map(|value| this.inferred_type(value))).0
    }

    /// Evaluates the initial values of an interface's variables, which must be constant.
    pub(super) fn interface_initializers(&mut self) {
        for decl in &self.ast.block.decls {
            let DeclKind::Var(ast::Fields { names, value: Some(value), .. }) = &decl.kind else { continue };
            for &name in names {
                let &Entity::Var(var) = self.declared(name) else { continue };
                let value = self.constant(*value, Some(self.program.vars[var].ty));
                if let (Home::Global { initial, .. }, Ok((_, value))) = (&mut self.program.vars[var].home, value) {
                    *initial = Some(value);
                }
            }
        }
    }

    fn exception_declaration(
        &mut self,
        Ident { name, span }: Ident,
        argument: Option<ast::ExprId>,
        pragmas: Pragmas,
    ) -> Entity {
        if !self.scopes.is_top_level() {
            self.error(span, StaticError::NotTopLevel("an exception"));
        }
        let argument = argument.map(|argument| {
            let ty = self.ty(argument);
            let ty = self.not_open(ty, self.span(argument), "an exception's argument");
            ExceptionArgument {
                ty,
                boxed: self.program.types.add(TypeKind::Ref { is_traced: true, brand: None, referent: ty }),
            }
        });
        let exception = Exception { name, unit: self.unit, span, argument, is_implicit: pragmas.implicit };
        Entity::Exception(self.program.exceptions.alloc(exception))
    }

    pub(super) fn external_symbol(&mut self, name: Ident, pragmas: Pragmas) -> Option<Name> {
        if let (Some(external), UnitKind::Module, false) = (pragmas.external, self.unit().kind, self.unit().is_unsafe) {
            self.warn(external.span, Warning::NonStandard("EXTERNAL in a safe module"))
                .help("declare it in an interface");
        }
        let is_external = pragmas.external.is_some() || self.ast.header.is_external || self.source.header.is_external;
        is_external.then(|| pragmas.external.and_then(|external| external.symbol).unwrap_or(name.name))
    }
}

fn declared_names(decl: &ast::Decl) -> &[Ident] {
    match &decl.kind {
        DeclKind::Const { name, .. }
        | DeclKind::Type { name, .. }
        | DeclKind::Opaque { name, .. }
        | DeclKind::Inst(ast::InstDecl { name, .. })
        | DeclKind::Exception { name, .. }
        | DeclKind::Procedure { name, .. } => std::slice::from_ref(name),
        DeclKind::Var(ast::Fields { names, .. }) | DeclKind::Error(names) => names,
        DeclKind::Reveal { .. } | DeclKind::Fatal(_) => &[],
    }
}
