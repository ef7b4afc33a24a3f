//! The functions that no source spells out: `main`, and those that write initial values.

use m3_frontend::hir::Const;
use m3_frontend::types::TypeId;

use super::Code;
use super::place::{Place, Position};
use crate::ir::{Function, Linkage, Signature, Type, Value};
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

/// An `RT0.Initializer`.
pub fn define_initializer<'ll>(object: &mut Object<'ll>, name: &str, parts: &[InitialPart]) -> Function<'ll> {
    define(object, name, Linkage::Internal, &Signature::new(&[Type::Pointer], &[]), |code, parameters| {
        let data = code.place_at(TypeId::CHAR, parameters[0]);
        for &InitialPart { ty, offset, bits, value } in parts {
            code.initialize_zeroed(&Place { bits, ..code.part(&data, ty, offset, Position::Unknown) }, value);
        }
        code.ir.ret(&[]);
    })
}

/// Gives a global variable, which is zero, its initial value.
pub fn define_filler<'ll>(
    object: &mut Object<'ll>,
    name: &str,
    address: Value<'ll>,
    ty: TypeId,
    value: &Const,
) -> Function<'ll> {
    define(object, name, Linkage::Internal, &Signature::default(), |code, _| {
        code.initialize_zeroed(&code.place_at(ty, address), value);
        code.ir.ret(&[]);
    })
}

fn define<'ll>(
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
