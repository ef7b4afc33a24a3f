//! Equality of boxed unions. A value may be a million cells deep along any field, so the pairs that are still to be
//! compared wait in a list, which moves to the untraced heap if it outgrows its room on the stack.

use m3_frontend::source::Span;
use m3_frontend::types::{Raises, TypeId, TypeKind, Types};
use rustc_hash::FxHashSet;

use super::Code;
use crate::ir::{Access, AliasClass, Block, Function, IntOp, IntTest, Linkage, Signature, Slot, Type, Value};
use crate::object::Object;
use crate::runtime::Hook;

/// The pairs that fit on the stack.
const FIRST_CAPACITY: i64 = 32;
/// Each pair is two cells, and the position of their type in [`Pending::unions`].
const PAIR_WORDS: u64 = 3;

pub struct Pending<'ll> {
    unions: Vec<TypeId>,
    list: List<'ll>,
}

#[derive(Clone, Copy)]
struct List<'ll> {
    on_stack: Value<'ll>,
    pairs: Slot<'ll>,
    count: Slot<'ll>,
    capacity: Slot<'ll>,
    /// The line to blame if memory runs out.
    at: Span,
}

impl<'ll> Code<'_, 'll> {
    pub(super) fn equal_unions(&mut self, ty: TypeId, a: Value<'ll>, b: Value<'ll>) -> Value<'ll> {
        let ty = self.types.base_union(ty);
        let Some(union) = self.types.union(ty) else { return self.ir.equal(a, b) };
        let [is_cell_a, is_cell_b] =
            [a, b].map(|value| self.ir.test_by(IntTest::UGE, self.ir.to_bits(value), union.tags as i64));
        let mut must_look = self.ir.and(is_cell_a, is_cell_b);
        if !may_hold_nan(self.types, ty) {
            must_look = self.ir.and(must_look, self.ir.not(self.ir.equal(a, b)));
        }
        let by_contents = |code: &mut Self| {
            if code.pending.is_some() {
                code.postpone(ty, a, b);
                return code.ir.flag(true);
            }
            let (function, pad) = (cell_comparison(code.object, ty, union.span), code.landing_pad(&Raises::default()));
            code.ir.call(function.address(), &comparison_signature(), &[a, b], pad)[0]
        };
        self.choose(must_look, by_contents, |code| code.ir.equal(a, b))
    }

    fn compare_cells(&mut self, ty: TypeId, at: Span) {
        let (ir, word) = (&self.ir, self.object.word_bytes());
        let [count, capacity] = ["count", "capacity"].map(|name| ir.slot(ir.word_type(), name));
        let on_stack = ir.reserve(FIRST_CAPACITY as u64 * PAIR_WORDS * word, word, "pairs");
        let (list, result) =
            (List { on_stack, pairs: ir.slot(Type::Pointer, ""), count, capacity, at }, ir.slot(Type::FLAG, "equal"));
        ir.set(list.pairs, on_stack);
        ir.set(count, ir.word(0));
        ir.set(capacity, ir.word(FIRST_CAPACITY));
        // The collector does not scan the list. These two lead to all that is in it.
        let roots = ir.parameters();
        for &root in &roots {
            ir.store(
                root,
                Access { address: ir.reserve(word, word, "root"), alignment: word, class: AliasClass::Volatile },
            );
        }
        self.pending = Some(Pending { unions: Vec::new(), list });
        self.postpone(ty, roots[0], roots[1]);

        let (ir, [next, done]) = (&self.ir, ["next_pair", "done"].map(|name| self.ir.block(name)));
        ir.start(next);
        let is_empty = ir.test_by(IntTest::EQ, ir.get(count), 0);
        ir.set(result, is_empty);
        ir.jump_if(is_empty, done);
        ir.set(count, ir.op_by(IntOp::Subtract, ir.get(count), 1));
        let [a, b, kind] = self.pair_words(list);
        let (a, b, kind) = (ir.load(Type::Pointer, a), ir.load(Type::Pointer, b), ir.load(ir.word_type(), kind));
        // Comparing one type may add others to the list of types.
        let mut position = 0;
        while let Some(&union) = self.pending.as_ref().and_then(|pending| pending.unions.get(position)) {
            self.when(self.ir.test_by(IntTest::EQ, kind, position as i64), |code| {
                code.compare_variants(union, [a, b], next, done)
            });
            position += 1;
        }
        self.ir.unreachable();
        self.ir.start(done);
        self.release(list);
        self.ir.ret(&[self.ir.get(result)]);
    }

    fn compare_variants(&mut self, ty: TypeId, cells: [Value<'ll>; 2], same: Block<'ll>, different: Block<'ll>) {
        let variants = self.types.union(ty).into_iter().flat_map(|union| &union.variants);
        for (tag, cell) in variants.filter_map(|variant| Some((variant.tag, variant.cell?))) {
            let TypeKind::Ref { referent, .. } = *self.types.kind(cell) else { continue };
            let [a, b] = cells.map(|cell| self.place_at(referent, cell));
            // The tag is the first field, so the rest of `b` is read only if it is this variant too.
            self.when(self.ir.test_by(IntTest::EQ, self.load(&self.field(&a, 0)), tag as i64), |code| {
                code.jump_if_different(a, b, different);
                code.ir.jump(same);
            });
        }
        self.ir.unreachable();
    }

    fn postpone(&mut self, ty: TypeId, a: Value<'ll>, b: Value<'ll>) {
        let Some(Pending { unions, list }) = &mut self.pending else { return };
        let kind = unions.iter().position(|&other| self.types.same(other, ty)).unwrap_or_else(|| {
            unions.push(ty);
            unions.len() - 1
        });
        let (list, pair_bytes) = (*list, (PAIR_WORDS * self.object.word_bytes()) as i64);
        let count = self.ir.get(list.count);
        self.when(self.ir.equal(count, self.ir.get(list.capacity)), |code| {
            let (bytes, location) = (code.ir.op_by(IntOp::Multiply, count, pair_bytes), code.location(list.at));
            let larger = code.ask_hook(Hook::AllocateUntraced, vec![code.ir.add(bytes, bytes).into()], location);
            let [to, from] = [larger, code.ir.get(list.pairs)].map(|pairs| code.link_word(pairs, 0));
            code.ir.copy(Access { class: AliasClass::Unknown, ..to }, from, bytes);
            code.release(list);
            code.ir.set(list.pairs, larger);
            code.ir.set(list.capacity, code.ir.add(count, count));
        });
        for (word, value) in self.pair_words(list).into_iter().zip([a, b, self.ir.word(kind as i64)]) {
            self.ir.store(value, word);
        }
        self.ir.set(list.count, self.ir.op_by(IntOp::Add, count, 1));
    }

    /// Those of the first free pair.
    fn pair_words(&self, list: List<'ll>) -> [Access<'ll>; 3] {
        let word = self.object.word_bytes();
        let pair = self.ir.index(self.ir.get(list.pairs), self.ir.get(list.count), PAIR_WORDS * word);
        [0, 1, 2].map(|position| self.link_word(pair, position * word))
    }

    fn release(&mut self, list: List<'ll>) {
        let pairs = self.ir.get(list.pairs);
        self.when(self.ir.not(self.ir.equal(pairs, list.on_stack)), |code| {
            code.call_hook(Hook::DisposeUntraced, &[pairs])
        });
    }
}

fn comparison_signature() -> Signature {
    Signature::new(&[Type::Pointer; 2], &[Type::FLAG])
}

/// The function that tells whether two cells of a union are equal.
fn cell_comparison<'ll>(object: &mut Object<'ll>, ty: TypeId, at: Span) -> Function<'ll> {
    let name = format!("{}.equal", object.descriptor_symbol(ty));
    object.module.find_function(&name).unwrap_or_else(|| {
        let function = object.module.function(&name, Linkage::Internal, &comparison_signature());
        let mut code = Code::new(object, function);
        code.compare_cells(ty, at);
        code.ir.finish();
        function
    })
}

/// Whether a value can differ from itself.
fn may_hold_nan(types: &Types, ty: TypeId) -> bool {
    let (mut open, mut seen) = (vec![ty], FxHashSet::default());
    while let Some(ty) = open.pop() {
        if types.is_float(ty) {
            return true;
        }
        if seen.insert(types.class(ty)) {
            open.extend(types.element(ty));
            open.extend(types.alternatives(ty).into_iter().flat_map(|(_, fields)| fields).map(|field| field.ty));
        }
    }
    false
}
