//! TYPECASE, NARROW, ISTYPE and TYPECODE. A type's subtypes have the typecodes that precede its own.

use m3_frontend::hir::{ExprId, Fault, Stmt, TypecaseArm};
use m3_frontend::source::Span;
use m3_frontend::types::{TypeId, TypeKind};

use super::Code;
use crate::ir::{Access, AliasClass, IntTest, Type, Value};
use crate::runtime::Hook;

/// A TYPECASE with more is better off with typecodes, which can index a table of jumps.
const MOST_COMPARED_TYPES: usize = 6;

impl<'ll> Code<'_, 'll> {
    pub(super) fn typecase(&mut self, selector: ExprId, arms: &[TypecaseArm], otherwise: &[Stmt]) {
        let reference = self.scalar(selector);
        let blocks: Vec<_> = arms.iter().map(|_| self.ir.block("typecase")).collect();
        if let Some(&first) = blocks.first() {
            self.ir.jump_if(self.ir.is_null(reference), first);
        }
        let is_short = arms.iter().map(|arm| arm.types.len()).sum::<usize>() <= MOST_COMPARED_TYPES;
        for (arm, &block) in arms.iter().zip(&blocks) {
            for &ty in &arm.types {
                let is_member = self.has_type(reference, selector, ty, is_short);
                self.ir.jump_if(is_member, block);
            }
        }
        self.block(otherwise);
        let done = self.ir.block("end_typecase");
        for (arm, block) in arms.iter().zip(blocks) {
            self.ir.jump(done);
            self.ir.start(block);
            arm.binding.inspect(|&var| self.store(&self.variable(var), reference));
            self.block_with(arm.binding, &arm.body);
        }
        self.ir.start(done);
    }

    pub(super) fn is_type(&mut self, expr: ExprId, ty: TypeId) -> Value<'ll> {
        let reference = self.scalar(expr);
        self.is_nil_or_has_type(reference, expr, ty)
    }

    pub(super) fn narrow(&mut self, expr: ExprId, ty: TypeId, at: Span) -> Value<'ll> {
        let reference = self.scalar(expr);
        if !self.is_taken_on_trust(expr, ty) {
            let is_member = self.is_nil_or_has_type(reference, expr, ty);
            self.unless(is_member, |code| {
                if code.has_header(expr) {
                    code.fail_narrow(reference, ty, at);
                } else {
                    code.fail(Fault::Narrow, at);
                }
            });
        }
        reference
    }

    pub(super) fn require_subtype(&mut self, object: Value<'ll>, ty: TypeId, at: Span) {
        self.when(self.ir.not(self.ir.is_null(object)), |code| {
            code.unless(code.has_subtype_of(object, ty), |code| code.fail_narrow(object, ty, at));
        });
    }

    fn fail_narrow(&mut self, reference: Value<'ll>, ty: TypeId, at: Span) {
        let [file, line] = self.location(at);
        self.call_hook(Hook::FailNarrow, &[file, line, reference, self.object.descriptor(ty)]);
    }

    pub(super) fn typecode_of_value(&mut self, expr: ExprId) -> Value<'ll> {
        let reference = self.scalar(expr);
        let of_referent = |code: &mut Self| code.descriptor_field(code.descriptor_of(reference), "typecode");
        let of_nil = |code: &mut Self| code.ir.word(code.object.rt0_constant("NilTypecode") as i64);
        self.choose(self.ir.not(self.ir.is_null(reference)), of_referent, of_nil)
    }

    fn is_nil_or_has_type(&mut self, reference: Value<'ll>, expr: ExprId, ty: TypeId) -> Value<'ll> {
        self.choose(
            self.ir.not(self.ir.is_null(reference)),
            |code| code.has_type(reference, expr, ty, true),
            |code| code.ir.flag(true),
        )
    }

    /// Whether `reference`, which is the value of `expr` and is not NIL, is a member of `ty`. If the test `may_compare`
    /// descriptors, it often needs no typecode.
    pub(super) fn has_type(
        &mut self,
        reference: Value<'ll>,
        expr: ExprId,
        ty: TypeId,
        may_compare: bool,
    ) -> Value<'ll> {
        match self.types.kind(self.object.world.concrete(ty)) {
            TypeKind::Null => self.ir.flag(false),
            _ if self.is_taken_on_trust(expr, ty) => self.ir.flag(true),
            TypeKind::Ref { .. } => self.ir.equal(self.descriptor_of(reference), self.object.descriptor(ty)),
            _ => {
                if may_compare && let Some(&[only]) = self.object.possible_types(ty).as_deref() {
                    return self.ir.equal(self.descriptor_of(reference), self.object.descriptor(only));
                }
                self.has_subtype_of(reference, ty)
            }
        }
    }

    /// `object` is not NIL.
    fn has_subtype_of(&self, object: Value<'ll>, ty: TypeId) -> Value<'ll> {
        let wanted = self.object.descriptor(ty);
        let [actual, last] = [self.descriptor_of(object), wanted].map(|ty| self.descriptor_field(ty, "typecode"));
        self.ir.test(IntTest::ULE, self.ir.subtract(last, actual), self.descriptor_field(wanted, "subtypes"))
    }

    /// Whether any value of `expr` counts as a member of `ty`: it must be one, or nothing can tell.
    fn is_taken_on_trust(&self, expr: ExprId, ty: TypeId) -> bool {
        match self.types.kind(self.object.world.concrete(ty)) {
            TypeKind::Null => false,
            TypeKind::Refany | TypeKind::Address | TypeKind::Ref { is_traced: false, .. } => true,
            _ => !self.has_header(expr) || self.object.world.is_subtype(self.body().exprs[expr].ty, ty),
        }
    }

    fn has_header(&self, expr: ExprId) -> bool {
        let ty = self.object.world.concrete(self.body().exprs[expr].ty);
        !matches!(
            self.types.kind(ty),
            TypeKind::Address | TypeKind::Procedure(_) | TypeKind::Ref { is_traced: false, .. }
        )
    }

    /// `reference` is not NIL.
    pub(super) fn descriptor_of(&self, reference: Value<'ll>) -> Value<'ll> {
        self.ir.load(Type::Pointer, self.header(reference))
    }

    /// A field of `RT0.TypeDescriptor` that is a word.
    pub(super) fn descriptor_field(&self, descriptor: Value<'ll>, name: &str) -> Value<'ll> {
        let field = self.runtime_field(descriptor, self.object.rt0("TypeDescriptor"), name, AliasClass::Static);
        self.ir.load(self.ir.word_type(), field)
    }

    /// A field of one of the runtime's records.
    pub(super) fn runtime_field(&self, record: Value<'ll>, ty: TypeId, name: &str, class: AliasClass) -> Access<'ll> {
        let (field, offset) = self.object.field_named(ty, name);
        Access {
            address: self.ir.offset(record, (offset / 8) as i64),
            alignment: self.types.layout(field).alignment_bytes(),
            class,
        }
    }
}
