//! Hashes of all that an object file's content may depend on, options and target aside.
//!
//! A unit's key covers its source, the keys of the interfaces that it uses, and the fingerprints of the opaque types
//! that it declares, which cover whatever layout hides behind them. Editing a procedure's body changes one key,
//! unless it changes the program's [`Hazards`].

use blake3::{Hash, Hasher};
use la_arena::ArenaMap;
use m3_frontend::check::UnitSource;
use m3_frontend::hir::{UnitId, UnitKind};
use m3_frontend::source::Sources;
use m3_frontend::types::TypeId;

use crate::{Hazards, RUNTIME_INTERFACE, World};

pub type CacheKey = Hash;

/// What a unit's key is made from.
#[derive(Debug)]
pub(crate) struct Ingredients {
    source: Hash,
    interfaces: Vec<UnitId>,
}

impl Ingredients {
    pub fn new(sources: &Sources, unit: &UnitSource, interfaces: Vec<UnitId>) -> Self {
        let mut hasher = Hasher::new();
        text(&mut hasher, &unit.symbol);
        for file in [unit.header, &unit.ast.header].map(|header| sources.file(header.name.span.file)) {
            // Runtime errors name the file, but not its folder.
            text(&mut hasher, file.path.rsplit('/').next().unwrap_or_default());
            text(&mut hasher, &format!("{:?}", file.charset));
            text(&mut hasher, &file.text);
        }
        Self { source: hasher.update(&[unit.is_library.into()]).finalize(), interfaces }
    }
}

/// `ingredients` has each unit after the interfaces that it uses.
pub(crate) fn of_units(world: &World, ingredients: &ArenaMap<UnitId, Ingredients>) -> ArenaMap<UnitId, CacheKey> {
    let mut keys: ArenaMap<UnitId, CacheKey> = ArenaMap::default();
    for (unit, Ingredients { source, interfaces }) in ingredients.iter() {
        let mut hasher = Hasher::new();
        hasher.update(source.as_bytes());
        for &interface in interfaces {
            hasher.update(keys[interface].as_bytes());
        }
        for &(opaque, _) in &world.program.units[unit].opaques {
            hasher.update(&world.fingerprint(opaque).0);
        }
        for (_, name) in world.displaced.iter().filter(|(interface, _)| *interface == unit) {
            text(&mut hasher, name);
        }
        keys.insert(unit, hasher.finalize());
    }

    let mut runtime = Hasher::new();
    for interface in [RUNTIME_INTERFACE, "RuntimeError"].into_iter().filter_map(|name| world.library_interface(name)) {
        runtime.update(keys[interface].as_bytes());
    }
    for opaque in [TypeId::TEXT, TypeId::MUTEX] {
        runtime.update(&world.fingerprint(opaque).0);
    }
    let Hazards { has_puns, observes_floats, ref foreign_values } = world.hazards;
    runtime.update(&[has_puns.into(), observes_floats.into()]);
    for proc in foreign_values.iter().map(|&proc| &world.program.procs[proc]) {
        text(runtime.update(keys[proc.unit].as_bytes()), &proc.name);
    }
    for key in keys.values_mut() {
        *key = runtime.clone().update(key.as_bytes()).finalize();
    }
    keys
}

/// The key of an object with only some of a module's procedures.
pub(crate) fn of_selection(module: CacheKey, is_kept: &[bool]) -> CacheKey {
    let choices: Vec<u8> = is_kept.iter().map(|&is_kept| is_kept.into()).collect();
    Hasher::new().update(module.as_bytes()).update(&choices).finalize()
}

/// The key of the object that holds the descriptors, the interfaces' variables and the list of modules.
pub(crate) fn of_program(world: &World) -> CacheKey {
    let (program, mut hasher) = (&world.program, Hasher::new());
    for (interface, _) in program.units.iter().filter(|(_, unit)| unit.kind == UnitKind::Interface) {
        hasher.update(world.cache_key(interface).as_bytes());
    }
    for &module in world.initialization_order() {
        text(&mut hasher, &program.units[module].symbol);
    }
    for exception in program.exceptions.values() {
        let unit = &program.units[exception.unit];
        text(&mut hasher, &format!("{:?} {}.{} {}", unit.kind, unit.symbol, exception.name, exception.is_implicit));
    }
    for runtime_type in world.runtime_types() {
        hasher.update(&world.fingerprint(runtime_type.ty).0);
        text(&mut hasher, &runtime_type.name);
    }
    hasher.finalize()
}

fn text(hasher: &mut Hasher, text: &str) {
    hasher.update(&(text.len() as u64).to_le_bytes()).update(text.as_bytes());
}
