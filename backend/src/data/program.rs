//! What belongs to no module: `RT0.Program`, all that it leads to but the modules, and `main` unless that is C's.

use m3_frontend::hir::UnitKind;

use super::TABLE_ALIGNMENT;
use crate::code;
use crate::ir::{Linkage, Mutability};
use crate::object::Object;
use crate::runtime::{Datum, HOSTED_PROGRAM};

impl Object<'_> {
    pub fn define_program(&mut self) {
        let (world, units) = (self.world, &self.program.units);
        self.define_exceptions(|unit| units[unit].kind == UnitKind::Interface);

        let types = world.runtime_types().iter().enumerate();
        let types: Vec<_> = types.map(|(typecode, ty)| self.define_descriptor(typecode, ty)).collect();
        self.describe_descriptors(&types);

        let interfaces = units.values().filter(|unit| unit.kind == UnitKind::Interface);
        let vars: Vec<_> = interfaces.flat_map(|interface| interface.vars.iter().copied()).collect();
        let mut modules = vec![self.define_variables("INTERFACE.MODULE", "interfaces", None, &vars)];
        let declare = |&module| self.module.data(&self.module_symbol(module), Linkage::Program, 1, TABLE_ALIGNMENT);
        modules.extend(world.initialization_order().iter().map(declare));

        let fields = [
            ("modules", Datum::Address(self.address_table(&modules))),
            ("moduleCount", Datum::Count(modules.len() as u64)),
            ("types", Datum::Address(self.address_table(&types))),
            ("typeCount", Datum::Count(types.len() as u64)),
        ];
        let image = self.records("ProgramDescriptor", &[fields]);
        if self.options.is_hosted {
            self.module.define_data(HOSTED_PROGRAM, Linkage::Program, Mutability::Constant, &image, TABLE_ALIGNMENT);
        } else {
            let program = self.table(&image);
            code::define_main(self, program);
        }
    }
}
