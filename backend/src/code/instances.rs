//! What types an object can have. A whole program shows which ones are ever allocated, and no others count.

use std::cell::OnceCell;
use std::rc::Rc;

use m3_frontend::hir::{Call, Callee, Entity, ExprKind, ProcId};
use m3_frontend::types::{MethodRef, TypeClass, TypeId};
use rustc_hash::{FxHashMap, FxHashSet};

use crate::object::Object;

#[derive(Default)]
pub struct Instances {
    /// None if the program allocates by typecode.
    allocated: OnceCell<Option<FxHashSet<TypeClass>>>,
    subtypes: FxHashMap<TypeClass, Rc<[TypeId]>>,
    implementations: FxHashMap<(TypeClass, usize), Rc<[Option<ProcId>]>>,
}

impl Object<'_> {
    /// The types that a member of an object type can have been allocated as, if this object may depend on that.
    pub(super) fn possible_types(&mut self, ty: TypeId) -> Option<Rc<[TypeId]>> {
        if !self.is_whole_program() {
            return None;
        }
        let (types, ty) = (self.types, self.world.concrete(ty));
        if let Some(known) = self.instances.subtypes.get(&types.class(ty)) {
            return Some(known.clone());
        }
        let allocated = self.instances.allocated.get_or_init(|| self.allocated_types());
        // Unsafe code may lay out an untraced object by itself.
        let is_possible = |&ty: &TypeId| {
            !types.is_traced(ty) || allocated.as_ref().is_none_or(|allocated| allocated.contains(&types.class(ty)))
        };
        let all = self.world.runtime_types();
        let last = all.iter().position(|runtime| types.same(runtime.ty, ty))?;
        let subtypes = all[last - all[last].subtypes..=last].iter().map(|runtime| runtime.ty);
        let possible: Rc<[_]> = subtypes.filter(is_possible).collect();
        self.instances.subtypes.insert(types.class(ty), possible.clone());
        Some(possible)
    }

    /// Likewise, the procedures that a method can be. None among them stands for NIL.
    pub(super) fn implementations(&mut self, receiver: TypeId, method: MethodRef) -> Option<Rc<[Option<ProcId>]>> {
        let (world, possible) = (self.world, self.possible_types(receiver)?);
        let find = || {
            let mut values: Vec<_> = possible.iter().map(|&ty| world.method_value(ty, method)).collect();
            values.sort();
            values.dedup();
            values.into()
        };
        let key = (self.types.class(world.concrete(receiver)), world.method_slot(method));
        Some(self.instances.implementations.entry(key).or_insert_with(find).clone())
    }

    fn allocated_types(&self) -> Option<FxHashSet<TypeClass>> {
        let (program, class) = (self.program, |ty| self.types.class(self.world.concrete(ty)));
        let by_typecode = [("RTHooks", "Allocate"), ("RTNew", "Fixed")].map(|(interface, name)| {
            match program.lookup(self.world.library_interface(interface)?, name)? {
                &Entity::Proc(proc, _) => Some(proc),
                _ => None,
            }
        });
        let home = |proc: ProcId| program.procs[proc].body.as_ref().map(|body| body.unit);
        let mut allocated: FxHashSet<_> =
            ["NarrowLiteral", "WideLiteral"].map(|name| class(self.hooks_type(name))).into_iter().collect();
        for body in program.procs.values().filter_map(|proc| proc.body.as_ref()) {
            for expr in body.exprs.values() {
                match expr.kind {
                    ExprKind::New(_) => drop(allocated.insert(class(expr.ty))),
                    ExprKind::Call(Call { callee: Callee::Direct(proc), .. })
                        if by_typecode.contains(&Some(proc)) && home(proc) != Some(body.unit) =>
                    {
                        return None;
                    }
                    _ => {}
                }
            }
        }
        Some(allocated)
    }
}
