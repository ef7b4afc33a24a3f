//! One object file, and what its procedures and data share.

use std::rc::Rc;

use m3_frontend::hir::{ProcId, Program, UnitId, VarId};
use m3_frontend::source::Sources;
use m3_frontend::types::{TypeClass, TypeId, Types};
use m3_middle::World;
use rustc_hash::FxHashMap;

use crate::abi::{Convention, Variant};
use crate::code::{self, Captured};
use crate::data::Literals;
use crate::ir::{self, Function, Image, Machine};
use crate::{Format, Input, Options};

pub struct Object<'ll> {
    pub world: &'ll World,
    pub program: &'ll Program,
    pub types: &'ll Types,
    pub sources: &'ll Sources,
    pub options: &'ll Options,
    pub module: Rc<ir::Module<'ll>>,
    pub procedures: FxHashMap<ProcId, Callable<'ll>>,
    pub literals: Literals<'ll>,
    /// Where local procedures find the variables of those around them, which are compiled first.
    pub captured: FxHashMap<VarId, Captured<'ll>>,
    /// They fill the global variables that are too large to store in the executable.
    pub startup: Vec<Function<'ll>>,
    conventions: FxHashMap<(TypeClass, Variant), Rc<Convention>>,
}

#[derive(Clone)]
pub struct Callable<'ll> {
    pub function: Function<'ll>,
    pub convention: Rc<Convention>,
}

impl<'ll> Object<'ll> {
    pub fn new(Input { world, sources }: Input<'ll>, options: &'ll Options, module: ir::Module<'ll>) -> Self {
        Self {
            world,
            program: &world.program,
            types: &world.program.types,
            sources,
            options,
            module: Rc::new(module),
            procedures: FxHashMap::default(),
            literals: Literals::default(),
            captured: FxHashMap::default(),
            startup: Vec::new(),
            conventions: FxHashMap::default(),
        }
    }

    pub fn define_module(&mut self, unit: UnitId) {
        let program = self.program;
        let mut procs = program.units[unit].procs.clone();
        // Declared first, in case an EXTERNAL declaration gives one of their symbols another type.
        for &proc in &procs {
            self.procedure(proc);
        }
        self.define_exceptions(|owner| owner == unit);
        self.define_module_descriptor(unit);
        procs.sort_by_cached_key(|&proc| std::iter::successors(Some(proc), |&proc| program.procs[proc].parent).count());
        for proc in procs {
            code::define_procedure(self, proc);
        }
    }

    pub fn finish(mut self, machine: &Machine, format: Format) -> Vec<u8> {
        self.module.run_at_startup(&self.startup);
        self.module.resolve_declarations();
        machine.optimize(&self.module);
        // The optimizer may have deleted anything.
        (self.procedures, self.literals) = Default::default();
        code::define_allocators(&mut self);
        machine.emit(&self.module, format)
    }

    pub fn convention(&mut self, procedure: TypeId, variant: Variant) -> Rc<Convention> {
        let lower = || Rc::new(Convention::new(self.options.target.architecture, self.types, procedure, variant));
        self.conventions.entry((self.types.class(procedure), variant)).or_insert_with(lower).clone()
    }

    pub fn word_bytes(&self) -> u64 {
        u64::from(self.types.model().word_bits / 8)
    }

    pub fn image(&self, bytes: u64) -> Image<'ll> {
        Image::new(bytes, self.types.model().byte_order)
    }
}
