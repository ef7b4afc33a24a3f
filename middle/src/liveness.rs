//! Which procedures of a closed program can run. Most programs import far more than they call.
//!
//! A procedure is live if it is a module's body, a hook of the runtime, a value anywhere, or called by a live one. A dead
//! one need not be compiled: only other dead ones name it, and the linker drops those.

use m3_frontend::deep;
use m3_frontend::hir::{
    ArrayConst, Block, Body, Call, Callee, Const, Entity, ExprKind, Home, ProcId, Program, StmtKind, UnitId,
};
use m3_frontend::types::TypeKind;
use rustc_hash::FxHashSet;

/// An empty module body does not count.
pub(crate) fn live_procedures(program: &Program, hooks: Option<UnitId>) -> FxHashSet<ProcId> {
    let mut search = Search { program, live: FxHashSet::default(), unread: Vec::new(), searched: FxHashSet::default() };
    search.add_roots(hooks);
    while let Some(proc) = search.unread.pop() {
        if let Some(body) = &program.procs[proc].body {
            search.add_callees(body);
        } else if let Some(symbol) = program.procs[proc].external.filter(|symbol| symbol.contains("__")) {
            // An EXTERNAL declaration may name a procedure of ours by its symbol.
            for (id, unit) in program.units.iter() {
                let name = symbol.strip_prefix(unit.symbol.as_str()).and_then(|rest| rest.strip_prefix("__"));
                search.add_entity(name.and_then(|name| program.lookup(id, name)));
            }
        }
    }
    search.live
}

/// The top-level procedures that the program does more with than call.
pub(crate) fn procedure_values(program: &Program) -> FxHashSet<ProcId> {
    let mut search = Search { program, live: FxHashSet::default(), unread: Vec::new(), searched: FxHashSet::default() };
    search.add_values();
    search.live
}

struct Search<'a> {
    program: &'a Program,
    live: FxHashSet<ProcId>,
    /// The live procedures whose callees are still to be added.
    unread: Vec<ProcId>,
    /// The aggregate constants, which share their parts, by the address of their items.
    searched: FxHashSet<*const Const>,
}

impl Search<'_> {
    fn add(&mut self, proc: ProcId) {
        if self.live.insert(proc) {
            self.unread.push(proc);
        }
    }

    fn add_entity(&mut self, entity: Option<&Entity>) {
        if let Some(&Entity::Proc(proc, _)) = entity {
            self.add(proc);
        }
    }

    fn add_roots(&mut self, hooks: Option<UnitId>) {
        let program = self.program;
        for &hook in hooks.iter().flat_map(|&hooks| program.units[hooks].names.values()) {
            self.add_entity(Some(&program.decls[hook].entity));
        }
        for proc in program.units.values().filter_map(|unit| unit.body) {
            if program.procs[proc].body.as_ref().is_some_and(|body| !body.stmts.is_empty()) {
                self.add(proc);
            }
        }
        self.add_values();
    }

    fn add_values(&mut self) {
        let program = self.program;
        // A dead procedure's constants count too, since they share a section with those of live ones.
        for expr in program.procs.values().flat_map(|proc| &proc.body).flat_map(|body| body.exprs.values()) {
            if let ExprKind::Const(value) = &expr.kind {
                self.add_values_in(value);
            }
        }
        for var in program.vars.values() {
            if let Home::Global { initial: Some(value), .. } = &var.home {
                self.add_values_in(value);
            }
        }
        program.types.all().for_each(|ty| self.add_defaults(program.types.kind(ty)));
    }

    fn add_defaults(&mut self, ty: &TypeKind) {
        let fields = match ty {
            TypeKind::Record(fields) => fields.iter().collect(),
            TypeKind::Union(union) => union.variants.iter().flat_map(|variant| &variant.fields).collect(),
            TypeKind::Object(object) => {
                object.methods.iter().for_each(|method| self.add_values_in(&method.value));
                object.overrides.iter().for_each(|method| self.add_values_in(&method.value));
                object.fields.iter().collect()
            }
            _ => Vec::new(),
        };
        fields.into_iter().flat_map(|field| &field.default).for_each(|value| self.add_values_in(value));
    }

    fn add_values_in(&mut self, value: &Const) {
        match value {
            Const::Proc(proc) => self.add(*proc),
            Const::Array(ArrayConst { items, .. }) | Const::Record(items) | Const::Variant { fields: items, .. } => {
                if self.searched.insert(items.as_ptr()) {
                    deep(|| items.iter().for_each(|item| self.add_values_in(item)));
                }
            }
            // The procedure that a method stands for is a value in some object type.
            Const::Method { .. } => {}
            Const::Ordinal(_) | Const::Float(_) | Const::Nil | Const::Text(_) | Const::Set(_) => {}
        }
    }

    fn add_callees(&mut self, body: &Body) {
        for expr in body.exprs.values() {
            match &expr.kind {
                ExprKind::Call(Call { callee: Callee::Direct(proc), .. }) | ExprKind::Closure(proc) => self.add(*proc),
                _ => {}
            }
        }
        let mut blocks = vec![&body.stmts];
        while let Some(block) = blocks.pop() {
            for stmt in block {
                if let StmtKind::Call(Call { callee: Callee::Direct(proc), .. }) = stmt.kind {
                    self.add(proc);
                }
                push_inner_blocks(&stmt.kind, &mut blocks);
            }
        }
    }
}

fn push_inner_blocks<'a>(stmt: &'a StmtKind, blocks: &mut Vec<&'a Block>) {
    match stmt {
        StmtKind::If { arms, otherwise } => blocks.extend(arms.iter().map(|(_, body)| body).chain([otherwise])),
        StmtKind::Case { arms, otherwise, .. } => blocks.extend(arms.iter().map(|arm| &arm.body).chain([otherwise])),
        StmtKind::Typecase { arms, otherwise, .. } => {
            blocks.extend(arms.iter().map(|arm| &arm.body).chain([otherwise]))
        }
        StmtKind::Loop(body) | StmtKind::For { body, .. } | StmtKind::Lock { body, .. } => blocks.push(body),
        StmtKind::TryExcept { body, handlers, otherwise } => {
            blocks.extend(handlers.iter().map(|handler| &handler.body).chain([body]).chain(otherwise));
        }
        StmtKind::TryFinally { body, finally } => blocks.extend([body, finally]),
        StmtKind::Initialize(_)
        | StmtKind::Assign { .. }
        | StmtKind::Call(_)
        | StmtKind::Eval(_)
        | StmtKind::Fail { .. }
        | StmtKind::Exit
        | StmtKind::Return(_)
        | StmtKind::Bind { .. }
        | StmtKind::Dispose(_)
        | StmtKind::Raise { .. } => {}
    }
}
