//! The functions that no source spells out: `main`, and those that write initial values.

use m3_frontend::hir::Const;
use m3_frontend::types::TypeId;

use super::Code;
use super::place::{Place, Position};
use crate::ir::{Access, AliasClass, Function, Linkage, Signature, Type, Value};
use crate::object::Object;
use crate::runtime::Hook;

pub fn define_main<'ll>(object: &mut Object<'ll>, program: Value<'ll>) {
    let signature = Signature::new(&[Type::Int(32), Type::Pointer, Type::Pointer], &[Type::Int(32)]);
    define(object, "main", Linkage::Public, &signature, |code, parameters| {
        let argc = code.ir.resize_signed(parameters[0], code.ir.word_type());
        code.call_hook(Hook::Start, &[program, argc, parameters[1], parameters[2]]);
        code.ir.ret(&[code.ir.int(Type::Int(32), 0)]);
    });
}

/// A component that has `bits` bits from bit `offset`, and starts as `value`.
pub struct InitialPart<'a> {
    pub ty: TypeId,
    pub offset: u64,
    pub bits: u64,
    pub value: &'a Const,
}

/// The `RT0.Initializer` of a referent of fixed size.
pub fn define_initializer<'ll>(object: &mut Object<'ll>, name: &str, parts: &[InitialPart]) -> Function<'ll> {
    define(object, name, Linkage::Internal, &Signature::new(&[Type::Pointer], &[]), |code, parameters| {
        let data = code.place_at(TypeId::CHAR, parameters[0]);
        for &InitialPart { ty, offset, bits, value } in parts {
            code.initialize_zeroed(&Place { bits, ..code.part(&data, ty, offset, Position::Unknown) }, value);
        }
        code.ir.ret(&[]);
    })
}

/// The `RT0.Initializer` of an open array.
pub fn define_array_initializer<'ll>(object: &mut Object<'ll>, name: &str, array: TypeId) -> Function<'ll> {
    define(object, name, Linkage::Internal, &Signature::new(&[Type::Pointer], &[]), |code, parameters| {
        code.initialize_elements(parameters[0], array);
        code.ir.ret(&[]);
    })
}

/// Gives static data, which are zero, their value.
pub fn define_filler<'ll>(
    object: &mut Object<'ll>,
    name: &str,
    address: Value<'ll>,
    ty: TypeId,
    value: &Const,
) -> Function<'ll> {
    define(object, name, Linkage::Internal, &Signature::default(), |code, _| {
        code.initialize_zeroed(&code.constant_place(ty, value, address), value);
        code.ir.ret(&[]);
    })
}

/// Likewise for the cell of a union, with its header.
pub fn define_cell_filler<'ll>(
    object: &mut Object<'ll>,
    cell: Value<'ll>,
    descriptor: Value<'ll>,
    ty: TypeId,
    value: &Const,
) -> Function<'ll> {
    define(object, "CONST..fill", Linkage::Internal, &Signature::default(), |code, _| {
        code.ir.store(descriptor, Access { class: AliasClass::Unknown, ..code.header(cell) });
        code.initialize_zeroed(&code.place_at(ty, cell), value);
        code.ir.ret(&[]);
    })
}

pub(super) fn define<'ll>(
    object: &mut Object<'ll>,
    name: &str,
    linkage: Linkage,
    signature: &Signature,
    build: impl FnOnce(&mut Code<'_, 'll>, &[Value<'ll>]),
) -> Function<'ll> {
    let function = object.module.function(name, linkage, signature);
    let mut code = Code::new(object, function);
    let parameters = code.ir.parameters();
    build(&mut code, &parameters);
    code.ir.finish();
    function
}
