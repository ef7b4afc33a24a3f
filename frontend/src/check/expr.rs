//! The dispatch on expressions, and the simplest of them: names and literals.

use super::builtin::Predeclared;
use super::operand::Operand;
use super::report::{Checked, Reported};
use super::{Checker, StaticError, Warning};
use crate::Name;
use crate::hir::{Const, DeclId, Entity, Home, Text};
use crate::source::Span;
use crate::syntax::ast::{self, ExprKind, Ident, Literal};
use crate::types::TypeId;

const REPLACEMENT_CHARACTER: u32 = 0xFFFD;

impl Checker<'_> {
    pub(super) fn operand(&mut self, syntax: ast::ExprId) -> Checked<Operand> {
        let operand = crate::deep(|| self.classify(syntax))?;
        self.unless_erroneous(operand)
    }

    fn classify(&mut self, syntax: ast::ExprId) -> Checked<Operand> {
        let ast::Expr { ref kind, span } = self.ast.exprs[syntax];
        match kind {
            &ExprKind::Name(name) => self.name(Ident { name, span }, false),
            ExprKind::Literal(literal) => {
                self.literal_value(literal, span).map(|(ty, value)| self.literal(value, ty, span)).map(Operand::Value)
            }
            &ExprKind::Unary(operator, operand) => self.unary(operator, operand, span).map(Operand::Value),
            &ExprKind::Binary(operator, left, right) => self.binary(operator, left, right, span).map(Operand::Value),
            &ExprKind::Deref(reference) => self.dereference(reference, span),
            &ExprKind::Select(whole, name) => self.select(whole, name, span),
            &ExprKind::Index(array, index) => self.subscript(array, index, span),
            ExprKind::Call(callee, actuals) => self.call(syntax, *callee, actuals),
            ExprKind::Constructor { ty, elements, fill } => {
                self.constructor(*ty, elements, *fill, span).map(Operand::Value)
            }
            ExprKind::Type(constructor) => Ok(Operand::Type(self.type_constructor(syntax, constructor))),
            ExprKind::Error => Err(Reported),
        }
    }

    pub(super) fn unless_erroneous(&self, operand: Operand) -> Checked<Operand> {
        let ty = match operand {
            Operand::Type(ty) | Operand::Inst(ty) => ty,
            Operand::Value(value) => self.type_of(value),
            Operand::Designator { place, .. } => self.place_type(place),
            _ => return Ok(operand),
        };
        if self.types().is_error(ty) { Err(Reported) } else { Ok(operand) }
    }

    /// `is_qualifier` tells that a dot follows the name.
    pub(super) fn name(&mut self, name: Ident, is_qualifier: bool) -> Checked<Operand> {
        if let Some(decl) = self.scopes.find(name.name) {
            return self.use_declaration(decl, None, name.span, name.span);
        }
        match Predeclared::find(name.name).ok_or_else(|| self.undeclared(name, is_qualifier))? {
            Predeclared::Type(ty) => Ok(Operand::Type(ty)),
            Predeclared::Const(ty, value) => Ok(Operand::Value(self.literal(value, ty, name.span))),
            Predeclared::Builtin(builtin) => Ok(Operand::Builtin(builtin)),
        }
    }

    /// The identifier at `name` means `decl`. With its qualifier, it covers `span`.
    pub(super) fn use_declaration(
        &mut self,
        decl: DeclId,
        qualifier: Option<Name>,
        name: Span,
        span: Span,
    ) -> Checked<Operand> {
        self.unit_mut().uses.push((name, decl));
        let declared = &self.program.decls[decl];
        if declared.is_obsolete && declared.span.file != name.file && !self.scopes.is_exported(declared.name, decl) {
            let declared_at = declared.span;
            self.warn(name, Warning::ObsoleteName(declared.name)).note(declared_at, "it is marked OBSOLETE here");
        }
        Ok(match self.entity(decl, name)? {
            Entity::Const(ty, value) => {
                Operand::Value(self.use_constant(value, ty, self.program.decls[decl].failure, span)?)
            }
            Entity::Type(ty) => Operand::Type(self.note_parameter(ty, decl, qualifier)),
            Entity::Inst(inst) => Operand::Inst(inst),
            Entity::Var(id) => {
                let var = &mut self.program.vars[id];
                if let (Home::Local(home), Some(user)) = (&var.home, self.frame.procedure()) {
                    var.is_captured |= *home != user;
                }
                Operand::Designator { is_writable: var.is_writable, place: self.variable_place(id, span) }
            }
            Entity::Proc(proc, ty) => Operand::Procedure(proc, ty),
            Entity::Exception(exception) => Operand::Exception(exception),
            Entity::Interface(interface) => Operand::Interface(interface),
            Entity::Unknown => return Err(Reported),
        })
    }

    fn literal_value(&mut self, literal: &Literal, span: Span) -> Checked<(TypeId, Const)> {
        let last_widechar = self.types().model().last_widechar();
        let fit = |code: u32| if i64::from(code) <= last_widechar { code } else { REPLACEMENT_CHARACTER };
        Ok(match *literal {
            Literal::Integer { value, is_long, has_base } => self.integer_literal(value, is_long, has_base, span)?,
            Literal::Real(value) => (TypeId::REAL, Const::Float(value.into())),
            Literal::LongReal(value) => (TypeId::LONGREAL, Const::Float(value)),
            Literal::Extended(value) => (TypeId::EXTENDED, Const::Float(value)),
            Literal::Char(code) => (TypeId::CHAR, Const::Ordinal(code.into())),
            Literal::Text(ref bytes) => (TypeId::TEXT, Const::Text(Text::Narrow(bytes[..].into()))),
            Literal::WideChar(code) => {
                self.warn_of_replacement(&[code], span);
                (TypeId::WIDECHAR, Const::Ordinal(fit(code).into()))
            }
            Literal::WideText(ref codes) => {
                self.warn_of_replacement(codes, span);
                (TypeId::TEXT, Const::Text(Text::Wide(codes.iter().copied().map(fit).collect())))
            }
        })
    }

    fn warn_of_replacement(&mut self, codes: &[u32], span: Span) {
        if let Some(&code) = codes.iter().find(|&&code| i64::from(code) > self.types().model().last_widechar()) {
            self.warn(span, Warning::ReplacedCharacter(code));
        }
    }

    /// With an explicit base, a literal is a bit pattern, as in the Word interface.
    fn integer_literal(&mut self, value: u64, is_long: bool, has_base: bool, span: Span) -> Checked<(TypeId, Const)> {
        let (ty, name) = if is_long { (TypeId::LONGINT, "LONGINT") } else { (TypeId::INTEGER, "INTEGER") };
        let spare_bits = 64 - self.types().layout(ty).bits;
        let last = u64::MAX >> (spare_bits + u64::from(!has_base));
        if value > last {
            let last = if has_base { format!("16_{last:X}") } else { last.to_string() };
            let error = self.error(span, StaticError::LiteralTooLarge { ty: name, last });
            error.help = (!is_long && i64::try_from(value).is_ok()).then(|| "add `L` to make it a LONGINT".into());
            return Err(Reported);
        }
        Ok((ty, Const::Ordinal((value << spare_bits) as i64 >> spare_bits)))
    }
}
