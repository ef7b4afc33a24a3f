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
use crate::debug::Debugger;
use crate::ir::{self, Function, Image, IndirectCalls, Machine};
use crate::runtime::Hook;
use crate::{Error, Format, Input, Options, Part};

pub struct Object<'ll> {
    pub world: &'ll World,
    pub program: &'ll Program,
    pub types: &'ll Types,
    pub sources: &'ll Sources,
    pub options: &'ll Options,
    part: Part,
    pub debugger: Debugger<'ll>,
    pub module: Rc<ir::Module<'ll>>,
    pub procedures: FxHashMap<ProcId, Callable<'ll>>,
    pub literals: Literals<'ll>,
    /// Where local procedures find the variables of those around them, which are compiled first.
    pub captured: FxHashMap<VarId, Captured<'ll>>,
    /// They fill the global variables that are too large to store in the executable.
    pub startup: Vec<Function<'ll>>,
    pub instances: code::Instances,
    conventions: FxHashMap<(TypeClass, Variant), Rc<Convention>>,
}

#[derive(Clone)]
pub struct Callable<'ll> {
    pub function: Function<'ll>,
    pub convention: Rc<Convention>,
}

impl<'ll> Object<'ll> {
    pub fn new(input: Input<'ll>, part: Part, options: &'ll Options, module: ir::Module<'ll>) -> Self {
        let Input { world, sources, directory } = input;
        let path = match part {
            Part::Module(unit) => &sources.file(world.program.units[unit].span.file).path,
            Part::Program | Part::Whole { .. } => "program",
        };
        let debugger = Debugger::new(&module, path, directory, options);
        Self {
            part,
            debugger,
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
            instances: code::Instances::default(),
            conventions: FxHashMap::default(),
        }
    }

    /// Generates all that the part holds, without optimizing it.
    pub fn define(&mut self, machine: &Machine) {
        match self.part {
            Part::Module(unit) => self.define_modules(&[unit]),
            Part::Program => self.define_program(),
            Part::Whole { .. } => {
                self.define_modules(self.world.initialization_order());
                self.define_program();
            }
        }
        self.finish_debug_info();
        self.module.make_position_independent();
        self.module.run_at_startup(&self.startup);
        self.module.resolve_declarations();
        if let Part::Whole { exports_interfaces } = self.part {
            // The allocators, which are defined later, call these.
            let hooks =
                [Hook::Allocate, Hook::AllocateArray].map(|hook| self.procedure_symbol(self.hook_procedure(hook)));
            let is_exported = |symbol: &str| exports_interfaces && m3_middle::is_interface_symbol(symbol);
            self.module.internalize_all_but(|symbol| is_exported(symbol) || hooks.iter().any(|hook| hook == symbol));
            machine.prune(&self.module);
        }
    }

    /// Whether this object may depend on every part of the program.
    pub fn is_whole_program(&self) -> bool {
        matches!(self.part, Part::Whole { .. })
    }

    fn define_modules(&mut self, modules: &[UnitId]) {
        let program = self.program;
        // Declared first, in case an EXTERNAL declaration gives one of their symbols another type.
        for &proc in modules.iter().flat_map(|&module| &program.units[module].procs) {
            self.procedure(proc);
        }
        self.define_exceptions(|owner| modules.contains(&owner));
        for &module in modules {
            self.define_module_descriptor(module);
            let mut procs = program.units[module].procs.clone();
            procs.sort_by_cached_key(|&proc| {
                std::iter::successors(Some(proc), |&proc| program.procs[proc].parent).count()
            });
            procs.into_iter().for_each(|proc| code::define_procedure(self, proc));
        }
    }

    pub fn finish(mut self, machine: &Machine, format: Format) -> Result<Vec<u8>, Error> {
        machine.optimize(&self.module);
        self.fit(machine)?;
        // The optimizer may have deleted anything.
        (self.procedures, self.literals) = Default::default();
        code::define_allocators(&mut self);
        Ok(machine.emit(&self.module, format, self.indirect_calls()))
    }

    /// Without C or unsafe code of its own, a program has no address of the heap to give a C function.
    pub fn indirect_calls(&self) -> IndirectCalls {
        if self.world.hazards.has_puns { IndirectCalls::MayReachC } else { IndirectCalls::StayInProgram }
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
