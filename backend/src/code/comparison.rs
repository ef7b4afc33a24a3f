//! The relations. Equality of aggregates is that of their parts, so padding does not count and a NaN differs from itself.

use m3_frontend::deep;
use m3_frontend::hir::{Comparison, ExprId};
use m3_frontend::types::{TypeId, TypeKind};

use super::place::Place;
use super::{Code, Operand};
use crate::ir::{Block, FloatTest, IntOp, IntTest, Type, Value};
use crate::representation::Representation;

impl<'ll> Code<'_, 'll> {
    pub(super) fn compare(&mut self, comparison: Comparison, left: ExprId, right: ExprId) -> Value<'ll> {
        let body = self.body();
        let are_sets = matches!(self.types.base_kind(body.exprs[left].ty), TypeKind::Set { .. });
        let may_be_closures = [left, right]
            .into_iter()
            .all(|operand| self.types.is_procedure(body.exprs[operand].ty) && body.may_be_local(self.program, operand));
        let are_equal = match (comparison, self.pair(left, right)) {
            (Comparison::Less | Comparison::LessEqual, (a, b))
            | (Comparison::Greater | Comparison::GreaterEqual, (b, a))
                if are_sets =>
            {
                let [is_not_subset, is_proper] = self.set_differences(a, b);
                let is_subset = self.ir.not(is_not_subset);
                let is_strict = matches!(comparison, Comparison::Less | Comparison::Greater);
                return if is_strict { self.ir.and(is_subset, is_proper) } else { is_subset };
            }
            (_, (Operand::Memory(a), Operand::Memory(b))) => self.equal_aggregates(a, b),
            (_, (a, b)) if self.is_boxed_union(body.exprs[left].ty) => {
                self.equal_unions(body.exprs[left].ty, a.into_scalar(), b.into_scalar())
            }
            (_, (a, b)) if may_be_closures => self.equal_procedures(a.into_scalar(), b.into_scalar()),
            (_, (a, b)) => return self.compare_scalars(comparison, a.into_scalar(), b.into_scalar()),
        };
        if comparison == Comparison::Equal { are_equal } else { self.ir.not(are_equal) }
    }

    fn is_boxed_union(&self, ty: TypeId) -> bool {
        self.types.union(ty).is_some_and(|union| union.is_boxed)
    }

    fn compare_scalars(&self, comparison: Comparison, a: Value<'ll>, b: Value<'ll>) -> Value<'ll> {
        let (signed, unsigned, float) = match comparison {
            Comparison::Equal => (IntTest::EQ, IntTest::EQ, FloatTest::OEQ),
            Comparison::NotEqual => (IntTest::NE, IntTest::NE, FloatTest::UNE),
            Comparison::Less => (IntTest::SLT, IntTest::ULT, FloatTest::OLT),
            Comparison::LessEqual => (IntTest::SLE, IntTest::ULE, FloatTest::OLE),
            Comparison::Greater => (IntTest::SGT, IntTest::UGT, FloatTest::OGT),
            Comparison::GreaterEqual => (IntTest::SGE, IntTest::UGE, FloatTest::OGE),
        };
        match a.ty() {
            Type::Int(_) => self.ir.test(signed, a, b),
            Type::Pointer => self.ir.test(unsigned, a, b),
            _ => self.ir.float_test(float, a, b),
        }
    }

    fn equal_aggregates(&mut self, a: Place<'ll>, b: Place<'ll>) -> Value<'ll> {
        let (result, done) = (self.ir.slot(Type::FLAG, "equal"), self.ir.block("compared"));
        self.ir.set(result, self.ir.flag(false));
        self.ir.jump_unless(self.same_shape(&a, &b), done);
        self.jump_if_different(a, b, done);
        self.ir.set(result, self.ir.flag(true));
        self.ir.start(done);
        self.ir.get(result)
    }

    /// The two have one shape.
    pub(super) fn jump_if_different(&mut self, a: Place<'ll>, b: Place<'ll>, different: Block<'ll>) {
        let types = self.types;
        deep(|| match types.base_kind(a.ty) {
            TypeKind::Record(_) if types.least_bits(a.ty) == 0 => {}
            TypeKind::Union(union) if union.is_boxed => {
                let are_equal = self.equal_unions(a.ty, self.load(&a), self.load(&b));
                self.ir.jump_unless(are_equal, different);
            }
            TypeKind::Record(fields) => {
                for index in 0..fields.len() {
                    self.jump_if_different(self.field(&a, index), self.field(&b, index), different);
                }
            }
            &(TypeKind::Array { element, .. } | TypeKind::OpenArray { element }) => {
                let stride = types.component_bits(element);
                let is_flat = a.lengths.len() <= 1 && b.lengths.len() <= 1 && a.starts_at_byte() && b.starts_at_byte();
                if is_flat && stride.is_multiple_of(8) && types.is_plain(element) {
                    let bytes = self.ir.op_by(IntOp::Multiply, self.length(&a), (stride / 8) as i64);
                    return self.ir.jump_unless(self.ir.same_bytes(a.address, b.address, bytes), different);
                }
                self.for_each(self.length(&a), |code, position| {
                    code.jump_if_different(code.element(&a, position), code.element(&b, position), different);
                });
            }
            _ => match (self.read(a), self.read(b)) {
                (Operand::Scalar(a), Operand::Scalar(b)) => {
                    self.ir.jump_unless(self.compare_scalars(Comparison::Equal, a, b), different)
                }
                (a, b) => {
                    let [has_more, has_less] = self.set_differences(a, b);
                    self.ir.jump_if(self.ir.or(has_more, has_less), different);
                }
            },
        });
    }
}
