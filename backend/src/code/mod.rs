//! Machine code: procedure bodies, and the few functions that the compiler writes itself.
//!
//! Scalars are SSA values. Aggregates stay in memory, and a [`Place`] tells where.

mod access;
mod allocator;
mod arithmetic;
mod call;
mod case;
mod closure;
mod comparison;
mod constant;
mod constructor;
mod copy;
mod debug;
mod designator;
mod effects;
mod exception;
mod expr;
mod facts;
mod foreign;
mod frame;
mod instances;
mod invariance;
mod loops;
mod method;
mod new;
mod place;
mod procedure;
mod set;
mod steady;
mod stmt;
mod support;
mod temporary;
mod text;
mod trap;
mod typecase;
mod union;
mod word;

use std::cell::RefCell;

use m3_frontend::hir::{Body, ProcId, Program, VarId};
use m3_frontend::source::Span;
use m3_frontend::types::Types;
use rustc_hash::FxHashMap;

pub use allocator::define_allocators;
pub use constant::{LARGEST_COPIED_BYTES, Writers, is_copied_whole};
pub use frame::Captured;
pub use instances::Instances;
pub use procedure::define_procedure;
pub use support::{
    InitialPart, define_array_initializer, define_cell_filler, define_filler, define_initializer, define_main,
};

use self::debug::Scopes;
use self::exception::Unwinding;
use self::frame::Frame;
use self::invariance::Designator;
use self::loops::Loop;
use self::place::Place;
use self::trap::Traps;
use self::union::Pending;
use crate::ir::{Block, Builder, Function, Value};
use crate::object::Object;

/// One function, as it is generated.
struct Code<'o, 'll> {
    object: &'o mut Object<'ll>,
    program: &'ll Program,
    types: &'ll Types,
    ir: Builder<'ll>,
    /// None in a function that the compiler writes itself.
    source: Option<(ProcId, &'ll Body)>,
    /// Whether it is a procedure of a safe module.
    is_safe: bool,
    /// The statement that is being generated, or before the first the procedure's heading.
    position: Option<Span>,
    variables: FxHashMap<VarId, Place<'ll>>,
    frame: Frame<'ll>,
    loops: Vec<Loop<'ll>>,
    unwinding: Unwinding<'ll>,
    traps: Traps<'ll>,
    /// While checks are only being tried, where one that fails goes.
    fallback: Option<Block<'ll>>,
    /// The designators of this iteration whose checks were made before the loop.
    checked: FxHashMap<Designator, Place<'ll>>,
    /// In a copy of a loop that runs only if these variables hold flat texts, their characters.
    flat_texts: FxHashMap<VarId, Place<'ll>>,
    /// Whether this is the other copy, which seldom runs.
    is_spare_loop: bool,
    /// Whether each procedure that has been asked about changes only its own variables.
    harmless: RefCell<FxHashMap<ProcId, bool>>,
    /// Only in a function that compares unions.
    pending: Option<Pending<'ll>>,
    scopes: Scopes<'ll>,
    /// Whether it may hand a pun to a procedure that [trusts types](Code::trusts_types) and may be inlined.
    puns_for_callees: bool,
    /// How many temporaries so far have a size that only the running program knows.
    growths: usize,
}

/// A value that has been computed.
#[derive(Clone)]
enum Operand<'ll> {
    Scalar(Value<'ll>),
    Memory(Place<'ll>),
}

impl<'ll> From<Value<'ll>> for Operand<'ll> {
    fn from(value: Value<'ll>) -> Self {
        Self::Scalar(value)
    }
}

impl<'ll> Operand<'ll> {
    fn into_scalar(self) -> Value<'ll> {
        match self {
            Self::Scalar(value) => value,
            Self::Memory(_) => panic!("an aggregate is used as a scalar"),
        }
    }

    fn into_memory(self) -> Place<'ll> {
        match self {
            Self::Memory(place) => place,
            Self::Scalar(_) => panic!("a scalar is used as an aggregate"),
        }
    }
}

impl<'o, 'll> Code<'o, 'll> {
    fn new(object: &'o mut Object<'ll>, function: Function<'ll>) -> Self {
        Self {
            program: object.program,
            types: object.types,
            ir: Builder::new(object.module.clone(), function),
            object,
            source: None,
            is_safe: false,
            position: None,
            variables: FxHashMap::default(),
            frame: Frame::default(),
            loops: Vec::new(),
            unwinding: Unwinding::default(),
            traps: Traps::default(),
            fallback: None,
            checked: FxHashMap::default(),
            flat_texts: FxHashMap::default(),
            is_spare_loop: false,
            harmless: RefCell::default(),
            pending: None,
            scopes: Scopes::default(),
            puns_for_callees: false,
            growths: 0,
        }
    }

    fn source(&self) -> (ProcId, &'ll Body) {
        self.source.expect("only a procedure's body has statements and expressions")
    }

    fn body(&self) -> &'ll Body {
        self.source().1
    }

    /// Whether variables are sure to hold values of their types, and to be accessed as nothing else.
    fn trusts_types(&self) -> bool {
        self.is_safe && !self.object.world.hazards.has_puns
    }

    /// Runs `build`'s code if `condition` holds.
    fn when(&mut self, condition: Value<'ll>, build: impl FnOnce(&mut Self)) {
        let done = self.ir.block("done");
        self.ir.jump_unless(condition, done);
        build(self);
        self.ir.start(done);
    }

    /// The value that one of two pieces of code yields. The first is taken to be the usual one.
    fn choose(
        &mut self,
        condition: Value<'ll>,
        usual: impl FnOnce(&mut Self) -> Value<'ll>,
        unusual: impl FnOnce(&mut Self) -> Value<'ll>,
    ) -> Value<'ll> {
        let [yes, no, done] = ["usual", "unusual", "done"].map(|name| self.ir.block(name));
        self.ir.branch_likely(condition, yes, no);
        self.ir.start(yes);
        let value = usual(self);
        let result = self.ir.slot(value.ty(), "");
        self.ir.set(result, value);
        self.ir.jump(done);
        self.ir.start(no);
        let value = unusual(self);
        self.ir.set(result, value);
        self.ir.start(done);
        self.ir.get(result)
    }
}
