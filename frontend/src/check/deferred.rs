//! Work that is put off until a group of declarations is resolved.
//!
//! A reference, procedure or object type has the size of an address whatever stands inside it. So it is created empty,
//! and filled in when the declarations that it mentions are finished. Until then no two types can be compared for
//! certain, so checks that compare them wait too.

use std::collections::VecDeque;

use rustc_hash::FxHashMap;

use super::report::Checked;
use super::scope::ScopeId;
use super::{Checker, StaticError};
use crate::Name;
use crate::source::Span;
use crate::syntax::ast::{InstDecl, TypeExpr};
use crate::types::{TypeId, TypeKind};

type Obligation<'a> = Box<dyn FnOnce(&mut Checker<'a>) + 'a>;

#[derive(Default)]
pub struct Deferred<'a> {
    /// How many calls of [`Checker::deferring`] are under way.
    depth: usize,
    /// By node. None while it is being filled in.
    incomplete: FxHashMap<usize, Option<Incomplete<'a>>>,
    queue: VecDeque<TypeId>,
    /// The declaration whose type is being filled in.
    pub filling_in: Option<Name>,
    obligations: VecDeque<Obligation<'a>>,
}

struct Incomplete<'a> {
    syntax: Syntax<'a>,
    scope: ScopeId,
    declaration: Option<Name>,
}

#[derive(Clone, Copy)]
enum Syntax<'a> {
    Type(&'a TypeExpr),
    Inst(&'a InstDecl),
}

impl<'a> Checker<'a> {
    /// Runs `check`. If this is the outermost call, then does all that was put off.
    pub(super) fn deferring<R>(&mut self, check: impl FnOnce(&mut Self) -> R) -> R {
        self.deferred.depth += 1;
        let result = check(self);
        if self.deferred.depth == 1 {
            while let Some(ty) = self.deferred.queue.pop_front() {
                self.fill_in(ty);
            }
            self.settle_types();
            while let Some(obligation) = self.deferred.obligations.pop_front() {
                obligation(self);
            }
            self.settle_types();
        }
        self.deferred.depth -= 1;
        result
    }

    pub(super) fn is_deferring(&self) -> bool {
        self.deferred.depth > 0
    }

    pub(super) fn has_incomplete_types(&self) -> bool {
        !self.deferred.incomplete.is_empty()
    }

    /// Runs `check` once all types are complete and all revelations are known.
    pub(super) fn later(&mut self, check: impl FnOnce(&mut Self) + 'a) {
        self.deferring(|this| this.deferred.obligations.push_back(Box::new(check)));
    }

    /// Adds the empty type `head`, to be filled in from `syntax`.
    pub(super) fn incomplete_type(&mut self, head: TypeKind, syntax: &'a TypeExpr) -> TypeId {
        self.put_off(head, Syntax::Type(syntax))
    }

    pub(super) fn incomplete_inst(&mut self, head: TypeKind, syntax: &'a InstDecl) -> TypeId {
        self.put_off(head, Syntax::Inst(syntax))
    }

    fn put_off(&mut self, head: TypeKind, syntax: Syntax<'a>) -> TypeId {
        let ty = self.program.types.add(head);
        let incomplete = Incomplete { syntax, scope: self.scopes.current, declaration: self.current_declaration() };
        self.deferred.incomplete.insert(self.types().node_index(ty), Some(incomplete));
        self.deferred.queue.push_back(ty);
        ty
    }

    /// Fills `ty` in now, and its supertypes, because the expression at `span` looks inside it.
    pub(super) fn force(&mut self, ty: TypeId, span: Span) -> Checked<()> {
        if !self.has_incomplete_types() {
            return Ok(());
        }
        for ty in self.revealed.ancestors(self.types(), ty).into_iter().rev() {
            if let Some(None) = self.deferred.incomplete.get(&self.types().node_index(ty)) {
                let what = self.current_declaration().map_or("this type".into(), |name| format!("`{name}`"));
                return self.fail(span, StaticError::IllegalRecursion { what, through: String::new() });
            }
            self.fill_in(ty);
        }
        Ok(())
    }

    fn fill_in(&mut self, ty: TypeId) {
        let node = self.types().node_index(ty);
        let Some(incomplete) = self.deferred.incomplete.get_mut(&node).and_then(Option::take) else { return };
        let outer = std::mem::replace(&mut self.deferred.filling_in, incomplete.declaration);
        let complete = |this: &mut Self| match (incomplete.syntax, this.types().kind(ty)) {
            (Syntax::Inst(syntax), TypeKind::Bound(head)) => {
                this.inst_body(head.clone(), syntax).map_or(TypeKind::Error, TypeKind::Bound)
            }
            (Syntax::Inst(_), head) => unreachable!("{head:?} is not an inst"),
            (Syntax::Type(syntax), _) => this.complete_type(ty, syntax),
        };
        let kind = crate::deep(|| self.in_scope(incomplete.scope, complete));
        self.deferred.filling_in = outer;
        self.program.types.complete(ty, kind);
        self.deferred.incomplete.remove(&node);
    }
}
