//! The names by which objects refer to one another.
//!
//! What an interface declares is `Interface__Name`, unless that is taken. The rest is `Module.Name` and
//! `Module.Outer.Inner`. Names of our own have a reserved word or an empty part, so that none can clash.

use std::rc::Rc;

use m3_frontend::Name;
use m3_frontend::hir::{ExceptionId, Home, ProcId, UnitId, UnitKind, VarId};
use m3_frontend::types::TypeId;

use crate::abi::{self, Convention, Variant};
use crate::ir::{Attribute, Linkage, Signature, Value};
use crate::object::{Callable, Object};

/// How the functions start that LLVM does well to know, besides those on floats.
const KNOWN_FAMILIES: [&str; 8] = ["llvm.", "mem", "str", "bcmp", "malloc", "calloc", "abs", "labs"];

const RETURN_TWICE: [&str; 6] = ["setjmp", "_setjmp", "sigsetjmp", "__sigsetjmp", "getcontext", "vfork"];

impl<'ll> Object<'ll> {
    pub fn procedure(&mut self, id: ProcId) -> Callable<'ll> {
        if let Some(callable) = self.procedures.get(&id) {
            return callable.clone();
        }
        let proc = &self.program.procs[id];
        let variant = Variant { has_static_link: proc.parent.is_some(), ..Variant::default() };
        let (convention, linkage) = match proc.external {
            Some(symbol) => {
                let fixed_formals = proc.fixed_formals.or_else(|| abi::fixed_formals_in_libc(&symbol));
                let mut convention =
                    Convention::external(self.options.target.architecture, self.types, proc.ty, fixed_formals);
                if symbol.starts_with("llvm.") {
                    // An intrinsic is no function, so nothing is widened for it.
                    convention.signature.parameters.iter_mut().for_each(|parameter| parameter.attributes.clear());
                }
                (Rc::new(convention), Linkage::Public)
            }
            None if proc.parent.is_some() => (self.convention(proc.ty, variant), Linkage::Internal),
            None if proc.is_used_as_value => (self.convention(proc.ty, variant), Linkage::Program),
            None => (self.convention(proc.ty, variant), self.linkage(proc.unit)),
        };
        let function = self.module.function(&self.procedure_symbol(id), linkage, &convention.signature);
        if let Some(symbol) = proc.external {
            self.module.add_attributes(function, self.foreign_attributes(&symbol, &convention).as_slice());
        }
        self.procedures.entry(id).or_insert(Callable { function, convention }).clone()
    }

    /// What LLVM must be told of a C function, where a C compiler would have told it.
    fn foreign_attributes(&self, symbol: &str, convention: &Convention) -> Option<Attribute> {
        let Signature { parameters, results, .. } = &convention.signature;
        let has_floats = parameters.iter().map(|parameter| &parameter.ty).chain(results).any(|ty| ty.is_float());
        let is_mathematical = has_floats && !symbol.contains("printf");
        // LLVM takes the functions of C's library that it knows for as pure as its own instructions, and takes `getc`
        // never to unwind, though a thread can be cancelled there.
        let may_be_known = match is_mathematical {
            true => !self.world.hazards.observes_floats,
            false => KNOWN_FAMILIES.iter().any(|family| symbol.starts_with(family)),
        };
        match RETURN_TWICE.contains(&symbol) {
            true => Some(Attribute::Flag("returns_twice")),
            false => (!may_be_known).then_some(Attribute::Flag("nobuiltin")),
        }
    }

    /// What a debugger calls it: `Module.Outer.Inner`, whether or not an interface declares it.
    pub fn procedure_name(&self, id: ProcId) -> String {
        let proc = &self.program.procs[id];
        let unit = &self.program.units[proc.body.as_ref().map_or(proc.unit, |body| body.unit)];
        match proc.parent {
            Some(parent) => format!("{}.{}", m3_frontend::deep(|| self.procedure_name(parent)), proc.name),
            None if unit.body == Some(id) => format!("{}..body", unit.symbol),
            None => format!("{}.{}", unit.symbol, proc.name),
        }
    }

    pub fn procedure_symbol(&self, id: ProcId) -> String {
        let proc = &self.program.procs[id];
        match (proc.external, proc.parent) {
            (Some(symbol), _) => symbol.to_string(),
            (None, None) if self.program.units[proc.unit].body != Some(id) => self.symbol(proc.unit, proc.name),
            (None, _) => self.procedure_name(id),
        }
    }

    /// The address of a global or EXTERNAL variable.
    pub fn global(&self, var: VarId) -> Value<'ll> {
        let (symbol, linkage) = self.global_symbol(var);
        let layout = self.types.layout(self.program.vars[var].ty);
        self.module.data(&symbol, linkage, layout.bytes(), layout.alignment_bytes())
    }

    pub fn global_symbol(&self, var: VarId) -> (String, Linkage) {
        let var = &self.program.vars[var];
        match var.home {
            Home::Global { unit, .. } => (self.symbol(unit, var.name), self.linkage(unit)),
            Home::External { symbol } => (symbol.to_string(), Linkage::Public),
            Home::Local(_) => panic!("{} is local", var.name),
        }
    }

    /// The address of an exception's descriptor, which is its identity.
    pub fn exception(&self, exception: ExceptionId) -> Value<'ll> {
        let exception = &self.program.exceptions[exception];
        self.module.data(&self.symbol(exception.unit, exception.name), Linkage::Program, 1, 1)
    }

    pub fn descriptor(&self, ty: TypeId) -> Value<'ll> {
        let layout = self.types.layout(self.rt0("TypeDescriptor"));
        self.module.data(&self.descriptor_symbol(ty), Linkage::Program, layout.bytes(), layout.alignment_bytes())
    }

    pub fn descriptor_symbol(&self, ty: TypeId) -> String {
        format!("TYPE.{}", self.world.fingerprint(ty))
    }

    pub fn module_symbol(&self, module: UnitId) -> String {
        self.symbol(module, "MODULE".into())
    }

    pub fn symbol(&self, unit: UnitId, name: Name) -> String {
        match self.program.units[unit].kind {
            UnitKind::Interface => self.world.interface_symbol(unit, name),
            UnitKind::Module => format!("{}.{name}", self.program.units[unit].symbol),
        }
    }

    pub fn linkage(&self, unit: UnitId) -> Linkage {
        if self.program.units[unit].kind == UnitKind::Interface { Linkage::Program } else { Linkage::Internal }
    }
}
