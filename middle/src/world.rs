//! A correct program, and what follows from seeing all of it.

use la_arena::ArenaMap;
use m3_frontend::Name;
use m3_frontend::hir::{Const, ProcId, Program, UnitId, UnitKind};
use m3_frontend::types::{FieldRef, MethodRef, Revealed, TypeClass, TypeId, TypeKind};
use rustc_hash::FxHashMap;

use crate::cache_key::{self, CacheKey, Ingredients};
use crate::{
    Fingerprint, Hazards, ObjectLayout, RUNTIME_INTERFACE, RuntimeType, fingerprint, liveness, objects, runtime_types,
    symbols,
};

/// Wherever a method takes a type, it may be opaque or packed.
#[derive(Debug)]
pub struct World {
    pub program: Program,
    pub hazards: Hazards,
    /// The declarations of interfaces whose usual symbol is taken.
    pub(crate) displaced: Vec<(UnitId, Name)>,
    revealed: Revealed,
    initialization_order: Vec<UnitId>,
    library_interfaces: FxHashMap<Name, UnitId>,
    objects: FxHashMap<TypeClass, ObjectLayout>,
    runtime_types: Vec<RuntimeType>,
    fingerprints: FxHashMap<TypeClass, Fingerprint>,
    cache_keys: ArenaMap<UnitId, CacheKey>,
}

impl World {
    pub(crate) fn new(
        program: Program,
        revealed: Revealed,
        initialization_order: Vec<UnitId>,
        ingredients: &ArenaMap<UnitId, Ingredients>,
    ) -> Self {
        let interfaces = program.units.iter().filter(|(_, unit)| unit.is_library && unit.kind == UnitKind::Interface);
        let mut world = Self {
            library_interfaces: interfaces.map(|(id, unit)| (unit.name, id)).collect(),
            objects: objects::lay_out(&program.types, &revealed),
            runtime_types: runtime_types::number(&program, &revealed),
            fingerprints: fingerprint::compute(&program, &revealed),
            hazards: Hazards::of(&program),
            displaced: symbols::displaced(&program),
            cache_keys: ArenaMap::default(),
            program,
            revealed,
            initialization_order,
        };
        world.cache_keys = cache_key::of_units(&world, ingredients);
        world
    }

    /// Leaves out the modules that can never run, given that nothing outside the program calls into it.
    ///
    /// A module that runs is compiled whole, so that its object serves many programs. But one of the library's is cut down
    /// to its live procedures if they are the lesser part, which shortens the first build on a machine.
    pub fn drop_dead_code(&mut self) {
        let live = liveness::live_procedures(&self.program, self.library_interface(RUNTIME_INTERFACE));
        let Program { units, procs, .. } = &mut self.program;
        self.initialization_order.retain(|&module| units[module].procs.iter().any(|proc| live.contains(proc)));
        let size = |proc: &ProcId| procs[*proc].body.as_ref().map_or(0, |body| body.exprs.len());
        for &module in &self.initialization_order {
            let unit = &mut units[module];
            let is_kept: Vec<_> =
                unit.procs.iter().map(|proc| live.contains(proc) || unit.body == Some(*proc)).collect();
            let kept: Vec<_> =
                unit.procs.iter().zip(&is_kept).filter(|(_, is_kept)| **is_kept).map(|(&proc, _)| proc).collect();
            if unit.is_library && 2 * kept.iter().map(size).sum::<usize>() < unit.procs.iter().map(size).sum() {
                self.cache_keys[module] = cache_key::of_selection(self.cache_keys[module], &is_kept);
                unit.procs = kept;
            }
        }
    }

    /// The modules to link, in the order in which their bodies run.
    pub fn initialization_order(&self) -> &[UnitId] {
        &self.initialization_order
    }

    /// The standard library's interface of that name, if it is in the program.
    pub fn library_interface(&self, name: &str) -> Option<UnitId> {
        self.library_interfaces.get(&Name::from(name)).copied()
    }

    /// The symbol of a procedure, variable or exception that an interface declares.
    pub fn interface_symbol(&self, interface: UnitId, name: Name) -> String {
        let spell = if self.displaced.contains(&(interface, name)) { symbols::spare } else { symbols::usual };
        spell(self.program.units[interface].symbol, name)
    }

    /// `ty` without BITS FOR, and if it is opaque, its concrete type.
    pub fn concrete(&self, ty: TypeId) -> TypeId {
        self.revealed.concrete(&self.program.types, ty)
    }

    pub fn is_subtype(&self, sub: TypeId, sup: TypeId) -> bool {
        self.revealed.is_subtype(&self.program.types, sub, sup)
    }

    /// The OBJECT constructors that make up an object type, from the one below ROOT to its own.
    pub fn object_levels(&self, object: TypeId) -> Vec<TypeId> {
        let (mut levels, mut ty) = (Vec::new(), self.concrete(object));
        while let TypeKind::Object(level) = self.program.types.kind(ty) {
            levels.push(ty);
            ty = self.concrete(level.supertype);
        }
        levels.reverse();
        levels
    }

    pub fn object_layout(&self, object: TypeId) -> ObjectLayout {
        self.objects[&self.class(object)]
    }

    /// In bits, from the start of the object's fields.
    pub fn field_offset(&self, field: FieldRef) -> u64 {
        self.object_layout(field.owner).own_fields + self.program.types.field_offset(field.owner, field.index)
    }

    pub fn method_slot(&self, method: MethodRef) -> usize {
        self.object_layout(method.owner).own_methods + method.index
    }

    /// The value of `object.method`, or None for NIL.
    pub fn method_value(&self, object: TypeId, method: MethodRef) -> Option<ProcId> {
        self.procedure(&self.revealed.method_value(&self.program.types, object, method))
    }

    /// An object type's methods, by slot.
    pub fn method_table(&self, object: TypeId) -> Vec<Option<ProcId>> {
        let mut table = Vec::new();
        for level in self.object_levels(object).into_iter().map(|level| self.program.types.object(level)) {
            table.extend(level.methods.iter().map(|method| self.procedure(&method.value)));
            for replaced in &level.overrides {
                table[self.method_slot(replaced.method)] = self.procedure(&replaced.value);
            }
        }
        table
    }

    /// The procedure that a constant of a procedure type denotes, or None for NIL.
    pub fn procedure(&self, constant: &Const) -> Option<ProcId> {
        let mut constant = constant.clone();
        // Methods that are defined as one another, through opaque types, have no value.
        for _ in 0..=self.objects.len() {
            match constant {
                Const::Proc(proc) => return Some(proc),
                Const::Method { object, method } => {
                    constant = self.revealed.method_value(&self.program.types, object, method)
                }
                _ => break,
            }
        }
        None
    }

    /// By typecode. A typecode may change with any part of the program, so a module's object must not hold one.
    pub fn runtime_types(&self) -> &[RuntimeType] {
        &self.runtime_types
    }

    pub fn fingerprint(&self, ty: TypeId) -> Fingerprint {
        self.fingerprints[&self.class(ty)]
    }

    /// Covers all that a module's object may depend on, but for options and the target.
    pub fn cache_key(&self, unit: UnitId) -> CacheKey {
        self.cache_keys[unit]
    }

    /// Likewise for the object that holds the descriptors, the interfaces' variables and the list of modules.
    pub fn program_cache_key(&self) -> CacheKey {
        cache_key::of_program(self)
    }

    fn class(&self, ty: TypeId) -> TypeClass {
        self.program.types.class(self.concrete(ty))
    }
}
