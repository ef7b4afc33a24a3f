//! What the interfaces `RT0` and `RTHooks` declare, found by name.
//!
//! These ship inside the compiler, so one that lacks a name is a bug of ours.

use m3_frontend::hir::{Const, Entity, ExceptionId, ProcId};
use m3_frontend::types::{FieldRef, TypeId, TypeKind};

use crate::ir::{Attribute, Image, Value};
use crate::object::{Callable, Object};

pub const PERSONALITY: &str = "m3_personality";
/// What a landing pad catches to tell that its callee is C, which exceptions must not pass.
pub const C_FRAMES: &str = "m3_c_frames";
pub const ALLOCATION_BUFFER: &str = "m3_buffer";
/// The descriptor of a program that is a library for C.
pub const HOSTED_PROGRAM: &str = "m3_program";
/// Every referent on the heap starts at a multiple of this.
pub const HEAP_ALIGNMENT: u64 = 8;

/// The procedures of `RTHooks`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::IntoStaticStr)]
pub enum Hook {
    Start,
    Attach,
    Allocate,
    AllocateArray,
    AllocateUntraced,
    FitsOnStack,
    DisposeUntraced,
    DisposeObject,
    Concat,
    ConcatMany,
    Acquire,
    Release,
    BeginRaise,
    Unwind,
    Unhandled,
    Blocked,
    Fail,
    FailWithMessage,
    FailBounds,
    FailNarrow,
}

/// The value of one field in a record of the runtime's.
#[derive(Clone, Copy)]
pub enum Datum<'a, 'll> {
    Number(i64),
    Count(u64),
    Boolean(bool),
    /// Of the field's enumeration type.
    Named(&'a str),
    Address(Value<'ll>),
    Optional(Option<Value<'ll>>),
    Bytes(&'a [u8]),
}

impl<'ll> Object<'ll> {
    pub fn hook(&mut self, hook: Hook) -> Callable<'ll> {
        let proc = self.hook_procedure(hook);
        let callable = self.procedure(proc);
        let fails = matches!(
            hook,
            Hook::Blocked | Hook::Unhandled | Hook::Fail | Hook::FailWithMessage | Hook::FailBounds | Hook::FailNarrow
        );
        if fails {
            // Each call keeps its own line in a stack trace.
            self.module.add_attributes(callable.function, &["noreturn", "nomerge", "cold"].map(Attribute::Flag));
        }
        // Checks and RAISE do not count against inlining. These refund a test and its branch, and the argument's box.
        let inlining_cost = match hook {
            Hook::BeginRaise => "-50",
            Hook::Unwind => "0",
            _ if fails => "-10",
            _ => return callable,
        };
        let attributes = [Attribute::Flag("noinline"), Attribute::Text("call-inline-cost", inlining_cost)];
        self.module.add_attributes(callable.function, &attributes);
        callable
    }

    pub fn hook_procedure(&self, hook: Hook) -> ProcId {
        match self.entity("RTHooks", hook.into()) {
            Entity::Proc(proc, _) => *proc,
            _ => panic!("RTHooks.{hook:?} is not a procedure"),
        }
    }

    pub fn rt0(&self, name: &str) -> TypeId {
        self.named_type("RT0", name)
    }

    pub fn hooks_type(&self, name: &str) -> TypeId {
        self.named_type("RTHooks", name)
    }

    pub fn rt0_constant(&self, name: &str) -> u64 {
        match self.entity("RT0", name) {
            Entity::Const(_, Const::Ordinal(value)) => *value as u64,
            _ => panic!("RT0.{name} is not a number"),
        }
    }

    /// The exception that a checked runtime error raises.
    pub fn runtime_error(&self) -> ExceptionId {
        match self.entity("RuntimeError", "E") {
            Entity::Exception(exception) => *exception,
            _ => panic!("RuntimeError.E is not an exception"),
        }
    }

    pub fn ordinal_named(&self, enumeration: TypeId, name: &str) -> i64 {
        let position = match self.types.base_kind(enumeration) {
            TypeKind::Enum(names) => names.iter().position(|value| value == name),
            _ => None,
        };
        position.unwrap_or_else(|| panic!("the runtime lacks the enumeration value {name}")) as i64
    }

    /// The type of a field of a record or an object, and its offset in bits.
    pub fn field_named(&self, ty: TypeId, name: &str) -> (TypeId, u64) {
        let find = |owner: TypeId| self.types.fields(owner).iter().enumerate().find(|(_, field)| field.name == name);
        let field = match self.types.kind(ty) {
            TypeKind::Record(_) => find(ty).map(|(index, field)| (field.ty, self.types.field_offset(ty, index))),
            _ => self.world.object_levels(ty).into_iter().find_map(|owner| {
                find(owner).map(|(index, field)| (field.ty, self.world.field_offset(FieldRef { owner, index })))
            }),
        };
        field.unwrap_or_else(|| panic!("the runtime lacks the field {name}"))
    }

    /// Writes a record or an object's fields from byte `start`. Fields that are left out are zero.
    pub fn put_fields(&self, image: &mut Image<'ll>, start: u64, ty: TypeId, fields: &[(&str, Datum<'_, 'll>)]) {
        for &(name, datum) in fields {
            let (ty, offset) = self.field_named(ty, name);
            let (offset, width) = (start * 8 + offset, self.types.component_bits(ty));
            match datum {
                Datum::Number(number) => image.put_bits(offset, width, number as u64),
                Datum::Count(count) => image.put_bits(offset, width, count),
                Datum::Boolean(value) => image.put_bits(offset, width, value.into()),
                Datum::Named(name) => image.put_bits(offset, width, self.ordinal_named(ty, name) as u64),
                Datum::Address(address) | Datum::Optional(Some(address)) => image.put_address(offset / 8, address),
                Datum::Optional(None) => {}
                Datum::Bytes(bytes) => image.put_bytes(offset / 8, bytes),
            }
        }
    }

    /// An array of `RT0`'s record type of that name.
    pub fn records<const N: usize>(&self, name: &str, records: &[[(&str, Datum<'_, 'll>); N]]) -> Image<'ll> {
        let ty = self.rt0(name);
        let stride = self.types.layout(ty).bytes();
        let mut image = self.image(stride * records.len() as u64);
        for (position, fields) in (0..).zip(records) {
            self.put_fields(&mut image, position * stride, ty, fields);
        }
        image
    }

    fn named_type(&self, interface: &str, name: &str) -> TypeId {
        match self.entity(interface, name) {
            Entity::Type(ty) => *ty,
            _ => panic!("{interface}.{name} is not a type"),
        }
    }

    fn entity(&self, interface: &str, name: &str) -> &'ll Entity {
        let entity = self.world.library_interface(interface).and_then(|unit| self.program.lookup(unit, name));
        entity.unwrap_or_else(|| panic!("the runtime lacks {interface}.{name}"))
    }
}
