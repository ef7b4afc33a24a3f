//! Variables, and how local procedures reach those of the procedures around them.
//!
//! A procedure's frame holds its own static link, and then its captured variables. A scalar lives there. Any other
//! variable is described there, by its address, its lengths, and its bit offset if that varies. So once a local procedure
//! is inlined, nothing keeps LLVM from dissolving the frame into registers.

use m3_frontend::hir::{Body, Home, Mode, ProcId, Role, VarId};

use super::Code;
use super::place::{BitOffset, Place};
use crate::ir::{Access, AliasClass, Type, Value};
use crate::representation::Representation;

/// Suits every scalar, and every word of a description.
const SLOT_BYTES: u64 = 8;

#[derive(Default)]
pub struct Frame<'ll> {
    own: Option<Value<'ll>>,
    /// The frame of the procedure around this one.
    link: Option<Value<'ll>>,
}

#[derive(Clone)]
pub struct Captured<'ll> {
    /// In bytes, from the start of the frame.
    offset: u64,
    /// Where the variable is, as its own procedure sees it. Of that, only what is static means anything elsewhere. None
    /// for a scalar that lives in the frame.
    pattern: Option<Place<'ll>>,
}

impl<'ll> Code<'_, 'll> {
    /// Lays out the frame, and makes room for every variable that is not an alias or a parameter.
    pub(super) fn open_frame(&mut self, body: &Body, link: Option<Value<'ll>>) {
        let mut size = if link.is_some() { SLOT_BYTES } else { 0 };
        for &id in body.formals.iter().chain(&body.locals) {
            let var = &self.program.vars[id];
            if var.is_captured {
                self.object.captured.insert(id, Captured { offset: size, pattern: None });
                size +=
                    SLOT_BYTES * if self.lives_in_frame(id) { 1 } else { 2 + self.types.open_rank(var.ty).0 as u64 };
            }
        }
        // Even an empty frame has an address of its own, which tells the closures of two activations apart.
        self.frame = Frame { own: Some(self.ir.reserve(size.max(1), SLOT_BYTES, "frame")), link };
        if let Some((frame, link)) = self.frame.own.zip(link) {
            self.ir.store(link, self.link_word(frame, 0));
        }
        for &var in body.locals.iter().filter(|&&var| self.program.vars[var].role == Role::Variable) {
            self.allocate(var);
        }
    }

    /// Gives the variable storage of its own. Its contents are undefined.
    pub(super) fn allocate(&mut self, id: VarId) -> Place<'ll> {
        let var = &self.program.vars[id];
        let place = if self.lives_in_frame(id) {
            self.captured_variable(id, self.source().0)
        } else {
            self.in_frame(var.ty, &var.name)
        };
        self.bind(id, place.clone());
        place
    }

    /// From now on, the variable is `place`.
    pub(super) fn bind(&mut self, var: VarId, place: Place<'ll>) {
        if !self.lives_in_frame(var)
            && let Some(captured) = self.object.captured.get_mut(&var)
        {
            captured.pattern = Some(place.clone());
            let (offset, frame) = (captured.offset, self.frame_of(self.source().0));
            for (slot, value) in (0..).zip(varying_parts(&mut place.clone())) {
                self.ir.store(*value, self.link_word(frame, offset + slot * SLOT_BYTES));
            }
        }
        self.variables.insert(var, place);
    }

    pub(super) fn variable(&self, id: VarId) -> Place<'ll> {
        let var = &self.program.vars[id];
        match var.home {
            Home::Local(proc) if proc == self.source().0 => self.variables[&id].clone(),
            Home::Local(proc) => self.captured_variable(id, proc),
            Home::Global { .. } => self.place_at(var.ty, self.object.global(id)),
            // C may have a pointer to it, under any type.
            Home::External { .. } => self.alias_at(var.ty, self.object.global(id), Vec::new()),
        }
    }

    fn captured_variable(&self, var: VarId, home: ProcId) -> Place<'ll> {
        let (Captured { offset, pattern }, frame) = (self.object.captured[&var].clone(), self.frame_of(home));
        let Some(mut place) = pattern else {
            return self.place_at(self.program.vars[var].ty, self.ir.offset(frame, offset as i64));
        };
        for (slot, value) in (0..).zip(varying_parts(&mut place)) {
            let ty = if slot == 0 { Type::Pointer } else { self.ir.word_type() };
            *value = self.ir.load(ty, self.link_word(frame, offset + slot * SLOT_BYTES));
        }
        place
    }

    fn lives_in_frame(&self, var: VarId) -> bool {
        let var = &self.program.vars[var];
        var.is_captured
            && matches!(var.role, Role::Variable | Role::Formal(Mode::Value))
            && self.types.computed_type(var.ty).is_some()
            && self.types.layout(var.ty).bytes() <= SLOT_BYTES
    }

    /// The frame of this procedure, or of one around it.
    pub(super) fn frame_of(&self, wanted: ProcId) -> Value<'ll> {
        let (proc, parent) = (self.source().0, |proc: &ProcId| self.program.procs[*proc].parent);
        let Some(link) = self.frame.link.filter(|_| wanted != proc) else {
            return self.frame.own.unwrap_or(self.ir.null());
        };
        let between = std::iter::successors(parent(&proc), parent).take_while(|&outer| outer != wanted);
        between.fold(link, |frame, _| self.ir.load(Type::Pointer, self.link_word(frame, 0)))
    }

    pub(super) fn link_word(&self, base: Value<'ll>, offset: u64) -> Access<'ll> {
        Access {
            address: self.ir.offset(base, offset as i64),
            alignment: self.object.word_bytes(),
            class: AliasClass::Link,
        }
    }
}

/// The address first.
fn varying_parts<'p, 'll>(place: &'p mut Place<'ll>) -> impl Iterator<Item = &'p mut Value<'ll>> {
    let offset = match &mut place.offset {
        BitOffset::Static(_) => None,
        BitOffset::Dynamic { bits, .. } => Some(bits),
    };
    [&mut place.address].into_iter().chain(offset).chain(&mut place.lengths)
}
