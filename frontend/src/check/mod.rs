//! Syntax tree to typed HIR: every rule of the language that one unit can break.
//!
//! A block is checked in three steps.
//! 1. Its names are entered in a scope, with no meaning yet ([`declaration`]).
//! 2. Each declaration is resolved, at its first use or else in source order. Reaching one that is being resolved is an
//!    illegal recursion. What stands inside REF, PROCEDURE and OBJECT is put off until the end of this step, which is
//!    exactly what makes recursion through them legal ([`deferred`]).
//! 3. With all types complete, its statements and procedure bodies are checked and lowered.
//!
//! Expressions are classified as [`operand::Operand`]s, and are folded as they are built.

mod assignable;
mod builtin;
mod call;
mod constructor;
mod declaration;
mod deferred;
mod designator;
mod expr;
mod failing_constant;
mod fold;
mod frame;
mod imports;
mod limits;
mod mismatch;
mod object_type;
mod operand;
mod operator;
mod problem;
mod procedure;
mod relation;
mod report;
mod revelation;
mod scope;
mod source;
mod stmt;
mod tolerance;
mod type_expr;
mod union;
mod word;

use indexmap::IndexMap;
use rustc_hash::{FxHashMap, FxHashSet};

pub use problem::{StaticError, Warning};
pub use source::UnitSource;
pub use union::{UnionError, UnionWarning};

use crate::hir::{Program, Unit, UnitId, UnitKind, VarId};
use crate::source::{Sources, Span};
use crate::syntax::ast::{self, Ast, Ident};
use crate::types::{Revealed, TypeId, Types};
use crate::{Diagnostic, Name};

/// Finds the checked interface that a global name means. If there is none, that has been reported.
pub type FindInterface<'a> = &'a dyn Fn(Ident) -> Option<UnitId>;

/// Checks a unit, and adds it to `program`.
pub fn check_unit(
    program: &mut Program,
    sources: &Sources,
    source: &UnitSource,
    find_interface: FindInterface,
) -> (UnitId, Vec<Diagnostic>) {
    let mut checker = Checker::new(program, sources, source);
    checker.import(find_interface);
    match source.header.kind {
        UnitKind::Interface => {
            checker.declarations(&source.ast.block.decls);
            checker.interface_initializers();
        }
        UnitKind::Module => checker.module_body(),
    }
    checker.report_unused_names();
    (checker.unit, checker.finish_diagnostics())
}

struct Checker<'a> {
    program: &'a mut Program,
    sources: &'a Sources,
    source: &'a UnitSource<'a>,
    ast: &'a Ast,
    unit: UnitId,
    scopes: scope::Scopes,
    declarations: declaration::Progress<'a>,
    deferred: deferred::Deferred<'a>,
    revealed: Revealed,
    revelations: revelation::Visible,
    /// The type that each constructor made. An initializer is read twice, but a brand must be supplied once.
    constructed: FxHashMap<ast::ExprId, TypeId>,
    /// The subtype that each NEW with method bindings allocates, by the span of the call.
    overriding: FxHashMap<Span, TypeId>,
    /// Those that take their types from their initializers.
    inferred_variables: FxHashSet<VarId>,
    /// How many brands and opaque types have been named after each declaration.
    supplied_names: FxHashMap<Name, usize>,
    unions: union::Unions,
    weights: limits::Weights,
    frame: frame::Frame,
    diagnostics: Vec<Diagnostic>,
}

impl<'a> Checker<'a> {
    fn new(program: &'a mut Program, sources: &'a Sources, source: &'a UnitSource<'a>) -> Self {
        let Ident { name, span } = source.header.name;
        let unit = program.units.alloc(Unit {
            name,
            symbol: source.symbol,
            kind: source.header.kind,
            span,
            is_unsafe: source.header.is_unsafe || source.ast.header.is_unsafe,
            is_cold: source.header.is_cold || source.ast.header.is_cold,
            is_library: source.is_library,
            is_damaged: source.ast.may_lack_declarations || source.lacks_generic,
            names: IndexMap::new(),
            vars: Vec::new(),
            procs: Vec::new(),
            body: None,
            opaques: Vec::new(),
            revelations: Vec::new(),
            brands: Vec::new(),
            uses: Vec::new(),
        });
        Self {
            program,
            sources,
            source,
            ast: source.ast,
            unit,
            scopes: scope::Scopes::new(),
            declarations: Default::default(),
            deferred: Default::default(),
            revealed: Revealed::default(),
            revelations: Default::default(),
            constructed: FxHashMap::default(),
            overriding: FxHashMap::default(),
            inferred_variables: FxHashSet::default(),
            supplied_names: FxHashMap::default(),
            unions: Default::default(),
            weights: Default::default(),
            frame: frame::Frame::new(frame::Purpose::Constant, unit, span),
            diagnostics: Vec::new(),
        }
    }

    fn types(&self) -> &Types {
        &self.program.types
    }

    fn unit(&self) -> &Unit {
        &self.program.units[self.unit]
    }

    fn unit_mut(&mut self) -> &mut Unit {
        &mut self.program.units[self.unit]
    }

    fn span(&self, expr: ast::ExprId) -> crate::source::Span {
        self.ast.exprs[expr].span
    }
}
