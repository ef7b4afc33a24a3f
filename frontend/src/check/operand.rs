//! What an expression denotes, and the coercion of that to what its context wants.

use super::builtin::Builtin;
use super::frame::Purpose;
use super::report::{Checked, Reported};
use super::{Checker, StaticError};
use crate::hir::{Block, Const, ExceptionId, ExprId, ExprKind, Mode, PlaceId, PlaceKind, ProcId, Role, UnitId};
use crate::source::Span;
use crate::syntax::ast;
use crate::types::{MethodRef, TypeId};

/// None of these has the error type: what would is [`Reported`] instead.
pub enum Operand {
    Type(TypeId),
    /// A constant is a value whose node is [`ExprKind::Const`].
    Value(ExprId),
    Designator {
        place: PlaceId,
        is_writable: bool,
    },
    Procedure(ProcId, TypeId),
    /// `o.m`, which can only be called.
    Method {
        receiver: ExprId,
        method: MethodRef,
    },
    Builtin(Builtin),
    Exception(ExceptionId),
    Interface(UnitId),
    /// `T.V`, which may be given actuals.
    Variant {
        union: TypeId,
        tag: usize,
    },
    Inst(TypeId),
    /// A call without a result.
    Action(Block),
}

impl Checker<'_> {
    pub(super) fn value(&mut self, syntax: ast::ExprId) -> Checked<ExprId> {
        let operand = self.operand(syntax)?;
        self.value_of(operand, syntax)
    }

    pub(super) fn value_of(&mut self, operand: Operand, syntax: ast::ExprId) -> Checked<ExprId> {
        let span = self.span(syntax);
        match operand {
            Operand::Value(value) => Ok(value),
            Operand::Designator { place, .. } => Ok(self.load(place)),
            Operand::Procedure(proc, ty) if self.program.procs[proc].parent.is_some() => {
                Ok(self.node(ExprKind::Closure(proc), ty, span))
            }
            Operand::Procedure(proc, ty) => {
                let declared = &mut self.program.procs[proc];
                declared.is_used_as_value |= declared.unit == self.unit;
                Ok(self.literal(Const::Proc(proc), ty, span))
            }
            Operand::Variant { union, tag } => self.bare_variant(union, tag, syntax),
            Operand::Action(_) if let ast::ExprKind::Call(callee, _) = self.ast.exprs[syntax].kind => {
                self.fail(span, StaticError::NoResult(self.quote(callee, "this call")))
            }
            other => Err(self.wrong_kind(syntax, "a value", &other)),
        }
    }

    pub(super) fn type_operand(&mut self, syntax: ast::ExprId) -> Checked<TypeId> {
        match self.operand(syntax)? {
            Operand::Type(ty) => Ok(ty),
            other => Err(self.wrong_kind(syntax, "a type", &other)),
        }
    }

    pub(super) fn exception_operand(&mut self, syntax: ast::ExprId) -> Checked<ExceptionId> {
        match self.operand(syntax)? {
            Operand::Exception(exception) => Ok(exception),
            other => Err(self.wrong_kind(syntax, "an exception", &other)),
        }
    }

    /// A designator that `action` is about to change.
    pub(super) fn writable(&mut self, syntax: ast::ExprId, action: &'static str) -> Checked<PlaceId> {
        let span = self.span(syntax);
        let (reason, declared) = match self.operand(syntax)? {
            Operand::Designator { place, is_writable: true } => return Ok(place),
            Operand::Designator { place, .. } => self.why_readonly(place),
            Operand::Value(value) if self.is_part_of_constant(value) => ("it is a constant".into(), None),
            Operand::Value(_) => ("it is a value, not a variable".into(), None),
            Operand::Procedure(proc, _) => ("it is a procedure constant".into(), Some(self.program.procs[proc].span)),
            other => return Err(self.wrong_kind(syntax, "a variable", &other)),
        };
        let error = self.error(span, StaticError::NotWritable { action, reason });
        declared.into_iter().for_each(|declared| _ = error.note(declared, "it is declared here"));
        Err(Reported)
    }

    fn is_part_of_constant(&self, value: ExprId) -> bool {
        match self.frame.body.exprs[value].kind {
            ExprKind::Load(place) => {
                matches!(*self.root_of(place), PlaceKind::Temporary(whole) if self.known(whole).is_some())
            }
            _ => self.known(value).is_some(),
        }
    }

    fn why_readonly(&self, place: PlaceId) -> (String, Option<Span>) {
        let &PlaceKind::Var(var) = self.root_of(place) else { return ("it is read-only".into(), None) };
        let var = &self.program.vars[var];
        let what = match var.role {
            Role::Formal(Mode::Readonly) => "a READONLY parameter",
            Role::Formal(_) => "a parameter with an inst",
            Role::With => "a name for something that cannot change",
            Role::Variable => "the index of a FOR loop",
        };
        (format!("`{}` is {what}", var.name), Some(var.span))
    }

    /// Evaluates a constant expression, as a member of `ty` if that is given.
    pub(super) fn constant(&mut self, syntax: ast::ExprId, ty: Option<TypeId>) -> Checked<(TypeId, Const)> {
        self.in_frame(Purpose::Constant, |this| this.evaluate(syntax, ty)).0
    }

    /// The same, in a frame that has been made for it.
    pub(super) fn evaluate(&mut self, syntax: ast::ExprId, ty: Option<TypeId>) -> Checked<(TypeId, Const)> {
        let value = self.value(syntax)?;
        self.require_constant(value)?;
        let value = ty.map_or(Ok(value), |ty| self.convert(value, ty))?;
        let constant = self.require_constant(value)?;
        self.limit_constant(&constant, self.span(syntax))?;
        Ok((ty.unwrap_or(self.type_of(value)), constant))
    }

    pub(super) fn ordinal_constant(&mut self, syntax: ast::ExprId) -> Checked<(TypeId, i64)> {
        match self.constant(syntax, None)? {
            (ty, Const::Ordinal(value)) => Ok((ty, value)),
            (ty, _) => Err(self.wrong_type(self.span(syntax), "an ordinal value", ty).into()),
        }
    }

    fn require_constant(&mut self, value: ExprId) -> Checked<Const> {
        if let Some(constant) = self.known(value) {
            return Ok(constant.clone());
        }
        // Operands are made before their users, so the first node that is not a constant is the cause.
        let body = &self.frame.body;
        let culprit =
            body.exprs.values().find(|expr| !matches!(expr.kind, ExprKind::Const(_))).unwrap_or(&body.exprs[value]);
        let what = match culprit.kind {
            ExprKind::Load(place) => match self.root_of(place) {
                PlaceKind::Var(var) => format!("`{}` is a variable", self.program.vars[*var].name),
                PlaceKind::Temporary(_) => "SUBARRAY and LOOPHOLE are never constant".into(),
                _ => "this follows a reference".into(),
            },
            ExprKind::Call(_) => "only the procedures of Word and Long can be called at compile time".into(),
            ExprKind::New(_) => "NEW allocates when the program runs".into(),
            ExprKind::Address(_)
            | ExprKind::Loophole(_)
            | ExprKind::Narrow(_)
            | ExprKind::IsType(..)
            | ExprKind::TypecodeOfType(_)
            | ExprKind::TypecodeOfValue(_) => "ADR, LOOPHOLE, NARROW, ISTYPE and TYPECODE are never constant".into(),
            ExprKind::Closure(proc) => format!("`{}` is a local procedure", self.program.procs[proc].name),
            _ => "this is known only when the program runs".into(),
        };
        self.fail(culprit.span, StaticError::NotConstant(what))
    }

    pub(super) fn wrong_kind(&mut self, syntax: ast::ExprId, expected: &'static str, operand: &Operand) -> Reported {
        let text = self.snippet(self.span(syntax)).map(|text| format!(" `{text}`"));
        let (found, help) = match operand {
            Operand::Type(_) if expected == "a procedure" => (
                "the type",
                Some("there are no casts: convert with ORD, VAL, FLOAT, ROUND or NARROW; constructors use braces"),
            ),
            Operand::Type(_) => ("the type", None),
            Operand::Value(value) if self.known(*value).is_some() => ("the constant", None),
            Operand::Value(_) => ("the value", None),
            Operand::Designator { .. } => ("the variable", None),
            Operand::Procedure(..) => ("the procedure", None),
            Operand::Method { .. } => ("the method", Some("an object's methods can only be called: add `()`")),
            Operand::Builtin(_) => ("the built-in operation", Some("it needs arguments in parentheses")),
            Operand::Exception(_) => ("the exception", None),
            Operand::Variant { .. } => ("the variant", None),
            Operand::Inst(_) => ("the inst", None),
            Operand::Interface(_) => {
                ("the interface", Some("select a name from it with a dot; its main type is often `T`"))
            }
            Operand::Action(_) => ("the call", None),
        };
        let found = text.map_or_else(|| found.replacen("the", "this", 1), |text| format!("{found}{text}"));
        self.error(self.span(syntax), StaticError::WrongKind { expected, found }).help = help.map(String::from);
        Reported
    }
}
