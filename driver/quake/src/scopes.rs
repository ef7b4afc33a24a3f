//! Variables. A procedure sees its own scopes and the global one, but not its caller's.

use m3_frontend::Name;
use rustc_hash::FxHashMap;

use super::ast::Modifiers;
use super::{Fault, Value};

pub struct Binding {
    value: Value,
    is_readonly: bool,
}

pub type Scope = FxHashMap<Name, Binding>;

#[derive(Default)]
pub struct Scopes {
    global: Scope,
    /// Those of the running procedure and its loops, innermost last.
    pub local: Vec<Scope>,
}

pub fn scope(variables: impl IntoIterator<Item = (Name, Value)>) -> Scope {
    variables.into_iter().map(|(name, value)| (name, Binding { value, is_readonly: false })).collect()
}

impl Scopes {
    fn binding(&self, name: Name) -> Option<&Binding> {
        self.local.iter().rev().chain([&self.global]).find_map(|scope| scope.get(&name))
    }

    pub fn get(&self, name: Name) -> Option<Value> {
        self.binding(name).map(|binding| binding.value.clone())
    }

    pub fn check_writable(&self, name: Name) -> Result<(), Fault> {
        if self.binding(name).is_some_and(|binding| binding.is_readonly) { Err(Fault::Readonly(name)) } else { Ok(()) }
    }

    pub fn predefine(&mut self, name: Name, value: Value, is_readonly: bool) {
        self.global.insert(name, Binding { value, is_readonly });
    }

    /// Without modifiers, a name that no scope holds yet becomes global.
    pub fn assign(&mut self, name: Name, value: Value, modifiers: Modifiers) -> Result<(), Fault> {
        let is_its_home = |scope: &&mut Scope| modifiers != Modifiers::default() || scope.contains_key(&name);
        let scope = self.local.iter_mut().rev().find(is_its_home).unwrap_or(&mut self.global);
        bind(scope, name, Binding { value, is_readonly: modifiers.is_readonly })
    }

    pub fn assign_global(&mut self, name: Name, value: Value, is_readonly: bool) -> Result<(), Fault> {
        bind(&mut self.global, name, Binding { value, is_readonly })
    }

    /// The procedure whose name is most like `name`, if one is close.
    pub fn procedure_near(&self, name: Name) -> Option<Name> {
        let procedures = self.global.iter().filter(|(_, binding)| matches!(binding.value, Value::Procedure(..)));
        let (distance, near) = procedures.map(|(&other, _)| (strsim::osa_distance(&name, &other), other)).min()?;
        (distance <= name.len() / 3).then_some(near)
    }
}

fn bind(scope: &mut Scope, name: Name, binding: Binding) -> Result<(), Fault> {
    if scope.get(&name).is_some_and(|old| old.is_readonly) {
        return Err(Fault::Readonly(name));
    }
    scope.insert(name, binding);
    Ok(())
}
