//! What a unit declares at its top level besides procedures: variables and exceptions.

use m3_frontend::hir::{Home, UnitId, VarId};

use super::TABLE_ALIGNMENT;
use crate::code;
use crate::ir::{Linkage, Mutability, Value};
use crate::object::Object;
use crate::runtime::Datum;

/// A larger variable is given its initial value when the program starts.
const LARGEST_STORED_VARIABLE: u64 = 64 << 10;

/// Vector instructions are faster on an array that starts at a multiple of this.
const VECTOR_BYTES: u64 = 16;

impl<'ll> Object<'ll> {
    pub fn define_module_descriptor(&mut self, id: UnitId) {
        let unit = &self.program.units[id];
        let body = unit.body.map(|body| self.procedure(body).function.address());
        self.define_variables(&self.module_symbol(id), &unit.name, body, &unit.vars);
    }

    /// Defines the variables, and an `RT0.ModuleDescriptor` that lists the traced ones.
    pub(super) fn define_variables(
        &mut self,
        symbol: &str,
        name: &str,
        body: Option<Value<'ll>>,
        vars: &[VarId],
    ) -> Value<'ll> {
        let mut roots = Vec::new();
        for &var in vars {
            if let Some(address) = self.define_variable(var)
                && let Some(map) = self.reference_map(self.program.vars[var].ty)
            {
                roots.push([("address", Datum::Address(address)), ("refs", Datum::Address(map))]);
            }
        }
        let fields = [
            ("name", Datum::Address(self.string(name.as_bytes()))),
            ("body", Datum::Optional(body)),
            ("roots", Datum::Optional((!roots.is_empty()).then(|| self.table(&self.records("Root", &roots))))),
            ("rootCount", Datum::Count(roots.len() as u64)),
        ];
        let image = self.records("ModuleDescriptor", &[fields]);
        self.module.define_data(symbol, Linkage::Program, Mutability::Constant, &image, TABLE_ALIGNMENT)
    }

    /// None for an EXTERNAL variable.
    fn define_variable(&mut self, id: VarId) -> Option<Value<'ll>> {
        let var = &self.program.vars[id];
        let Home::Global { initial, .. } = &var.home else { return None };
        let initial = initial.clone().unwrap_or_else(|| self.types.initial_value(var.ty));
        let (layout, (symbol, linkage)) = (self.types.layout(var.ty), self.global_symbol(id));
        let is_stored =
            !initial.is_zero() && layout.bytes() <= LARGEST_STORED_VARIABLE && self.claim_storage(layout.bytes());
        let image = if is_stored { self.constant_image(var.ty, &initial) } else { self.image(layout.bytes()) };
        let alignment = layout.alignment_bytes().max(if layout.bytes() > 2 * VECTOR_BYTES { VECTOR_BYTES } else { 1 });
        let address = self.module.define_data(&symbol, linkage, Mutability::Variable, &image, alignment);
        self.describe_global(id, address);
        if !is_stored && !initial.is_zero() {
            let fill = code::define_filler(self, &format!("{symbol}..fill"), address, var.ty, &initial);
            self.startup.push(fill);
        }
        Some(address)
    }

    /// Defines the descriptors of the exceptions that the chosen units declare.
    pub fn define_exceptions(&mut self, is_chosen: impl Fn(UnitId) -> bool) {
        let program = self.program;
        let mut exceptions: Vec<_> =
            program.exceptions.values().filter(|exception| is_chosen(exception.unit)).collect();
        exceptions.sort_by_key(|exception| (program.units[exception.unit].symbol, exception.name));
        for exception in exceptions {
            let name = self.string(format!("{}.{}", program.units[exception.unit].name, exception.name).as_bytes());
            let fields = [("name", Datum::Address(name)), ("implicit", Datum::Boolean(exception.is_implicit))];
            let (symbol, image) =
                (self.symbol(exception.unit, exception.name), self.records("ExceptionDescriptor", &[fields]));
            self.module.define_data(
                &symbol,
                self.linkage(exception.unit),
                Mutability::Constant,
                &image,
                TABLE_ALIGNMENT,
            );
        }
    }
}
