//! Choosing procedures, and calls of them and of methods.

use std::mem;

use super::expr::load;
use super::{Feature, Generator, Scope};
use crate::random::tree::{
    Binding, Callee, Expr, ExprKind, Formal, Mode, Place, Procedure, ProcedureId, Signature, Statement,
};
use crate::random::types::Type;

/// The most statements that the calls from one place in a procedure may execute.
const MAX_CALL_COST: usize = 2500;

impl Generator {
    /// Declares a procedure in the current scope.
    pub(super) fn procedure(&mut self, depth: u32) -> ProcedureId {
        let signature = self.signature(4);
        self.define_block(signature, |generator| {
            generator.block(depth, |generator| {
                let mut body = generator.several(3, |generator| {
                    let statement = generator.statement(depth);
                    generator.often_guarded(statement)
                });
                body.push(generator.return_statement());
                body
            })
        })
    }

    /// One that is little more than scans, with a formal that may be an alias of what they read.
    pub(super) fn scanning_procedure(&mut self) -> ProcedureId {
        let signature = self.text_signature();
        self.define(signature, |generator| vec![generator.scan(1)])
    }

    /// One that prints nothing, and either changes nothing or assigns a text: often `favourite`.
    pub(super) fn brief_procedure(&mut self, favourite: Option<&Place>) -> ProcedureId {
        let signature = if self.rng.bool() { self.text_signature() } else { self.signature(1) };
        self.define(signature, |generator| {
            generator.cost += 1;
            let favourite = favourite.filter(|_| !generator.one_in(4));
            (!generator.one_in(3)).then(|| generator.text_assignment(favourite)).into_iter().collect()
        })
    }

    /// A call of a procedure that changes nothing, but may allocate. The caller's temporaries must survive that.
    pub(super) fn function_call(&mut self, ty: &Type) -> Expr {
        let yields = |&function: &ProcedureId| self.procedures[function].signature.result.as_ref() == Some(ty);
        let known = self.functions.iter().copied().rfind(yields).filter(|_| !self.one_in(4));
        let function = known.unwrap_or_else(|| self.top_level(|generator| generator.function(ty)));
        self.cost += self.costs[function] * self.scope.repeats;
        let formals = self.procedures[function].signature.formals.clone();
        let arguments = formals.iter().map(|formal| match self.scope.indices.last() {
            Some((index, _)) if index.ty == formal.ty => load(index.clone()),
            _ => self.expr(&formal.ty, 0),
        });
        Expr { ty: ty.clone(), kind: ExprKind::Call(function, arguments.collect()) }
    }

    fn function(&mut self, result: &Type) -> ProcedureId {
        let ty = if self.one_in(3) { self.pick(&self.scope.variables.clone()).ty } else { self.integer.ty() };
        let mode = self.pick(&[Mode::Value, Mode::Value, Mode::Readonly]);
        let formals = vec![Formal { variable: self.fresh_number(), mode, ty, is_open: false }];
        let function = self.define(Signature { formals, result: Some(result.clone()) }, |generator| {
            generator.scope.focus = vec![generator.newest_variable()];
            generator.has(Feature::Litter).then(|| generator.litter()).into_iter().collect()
        });
        self.functions.push(function);
        function
    }

    pub(super) fn signature(&mut self, most_formals: usize) -> Signature {
        let formals = self.up_to(most_formals, Self::formal);
        Signature { formals, result: self.rng.bool().then(|| self.pick(&self.scope.variables.clone()).ty) }
    }

    fn text_signature(&mut self) -> Signature {
        let mut signature = self.signature(1);
        for mode in [Mode::Var, self.pick(&[Mode::Value, Mode::Var, Mode::Readonly])] {
            signature.formals.push(Formal { variable: self.fresh_number(), mode, ty: Type::Text, is_open: false });
        }
        signature
    }

    fn formal(&mut self) -> Formal {
        let mode = self.pick(&[Mode::Value, Mode::Value, Mode::Var, Mode::Readonly]);
        let ty = if self.one_in(4) { self.any_type() } else { self.pick(&self.scope.variables.clone()).ty };
        let is_open =
            matches!(ty, Type::Array(index, _) if index.base == self.integer && index.first == 0) && self.rng.bool();
        Formal { variable: self.fresh_number(), mode, ty, is_open }
    }

    /// Declares a procedure that has no declarations of its own, and returns after `body`.
    pub(super) fn define(
        &mut self,
        signature: Signature,
        body: impl FnOnce(&mut Self) -> Vec<Statement>,
    ) -> ProcedureId {
        self.define_block(signature, |generator| {
            let mut body = body(generator);
            body.push(generator.return_statement());
            Statement::Block { locals: Vec::new(), procedures: Vec::new(), body }
        })
    }

    /// The formals get new variables, so a signature can serve several procedures.
    fn define_block(&mut self, mut signature: Signature, block: impl FnOnce(&mut Self) -> Statement) -> ProcedureId {
        let outer_cost = mem::take(&mut self.cost);
        let body = self.scoped(|generator| {
            for formal in &mut signature.formals {
                formal.variable = generator.declare(&formal.ty, formal.mode != Mode::Readonly);
            }
            let routine = Some(signature.result.clone());
            generator.scope = Scope { routine, in_loop: false, ..generator.scope.clone() };
            block(generator)
        });
        self.costs.push(mem::replace(&mut self.cost, outer_cost).div_ceil(self.scope.repeats));
        self.procedures.push(Procedure { module: None, signature, body });
        self.scope.procedures.push(self.procedures.len() - 1);
        self.procedures.len() - 1
    }

    /// `None` if the one that was drawn would take too long here.
    pub(super) fn affordable_callee(&mut self) -> Option<Callee> {
        let callee = match self.rng.choice(0..self.hierarchy.methods.len()) {
            Some(method) if self.one_in(10) => {
                let class = self.pick(&self.hierarchy.descendants(self.hierarchy.methods[method].owner));
                Callee::MethodOf(class, method)
            }
            Some(method) if self.one_in(3) => Callee::Method(method),
            _ => Callee::Procedure(*self.rng.choice(&self.scope.procedures)?),
        };
        (self.cost_of(callee) * self.scope.repeats <= MAX_CALL_COST).then_some(callee)
    }

    fn cost_of(&self, callee: Callee) -> usize {
        match callee {
            Callee::Procedure(procedure) => self.costs[procedure],
            Callee::Method(method) | Callee::MethodOf(_, method) => {
                let bodies = (0..self.hierarchy.classes.len()).filter_map(|class| self.hierarchy.body(class, method));
                bodies.map(|procedure| self.costs[procedure]).max().unwrap_or(0)
            }
        }
    }

    /// Shows the result too, if a variable can take it.
    pub(super) fn call(&mut self, callee: Callee) -> Statement {
        self.scoped(|generator| {
            let (locals, call, target) = generator.call_parts(callee, None);
            let report = target.map(|target| generator.show(load(target)));
            Statement::Block { locals, procedures: Vec::new(), body: [call].into_iter().chain(report).collect() }
        })
    }

    /// It tends to pass `favourite` where a text goes by VAR.
    pub(super) fn silent_call(&mut self, callee: Callee, favourite: Option<&Place>) -> Statement {
        let (locals, call, _) = self.scoped(|generator| generator.call_parts(callee, favourite));
        Statement::Block { locals, procedures: Vec::new(), body: vec![call] }
    }

    /// The variables that the call needs declared, the call, and where its result goes.
    fn call_parts(&mut self, callee: Callee, favourite: Option<&Place>) -> (Vec<Binding>, Statement, Option<Place>) {
        self.cost += self.cost_of(callee) * self.scope.repeats;
        let (signature, receiver) = match callee {
            Callee::Procedure(procedure) => (&self.procedures[procedure].signature, None),
            Callee::Method(method) => {
                let method = &self.hierarchy.methods[method];
                (&method.signature, Some(method.owner))
            }
            Callee::MethodOf(class, method) => (&self.hierarchy.methods[method].signature, Some(class)),
        };
        let Signature { formals, result } = signature.clone();
        let favourite = favourite.filter(|place| self.is_writable(place));
        let mut locals = Vec::new();
        let mut arguments: Vec<_> = receiver.map(|class| self.object(class, 2)).into_iter().collect();
        for formal in formals {
            arguments.push(match (formal.mode, &formal.ty, favourite) {
                (Mode::Var, Type::Text, Some(text)) if self.rng.bool() => load(text.clone()),
                (Mode::Var, Type::Text, _) => load(self.text_place(true)),
                (Mode::Readonly, Type::Text, _) if self.rng.bool() => load(self.text_place(false)),
                (Mode::Var, ty, _) => self.var_argument(ty, &mut locals),
                (Mode::Value | Mode::Readonly, ty, _) => self.expr(ty, 2),
            });
        }
        let targets =
            self.scope.variables.iter().filter(|target| target.is_writable && Some(&target.ty) == result.as_ref());
        let target = self.rng.choice(targets.collect::<Vec<_>>()).map(|target| target.place());
        (locals, Statement::Call { callee, arguments, result: target.as_ref().map(|target| target.variable) }, target)
    }

    /// Adds a variable to `locals` if none in scope will do.
    fn var_argument(&mut self, ty: &Type, locals: &mut Vec<Binding>) -> Expr {
        if let Some(slice) = self.rng.bool().then(|| self.same_shape(ty, true)).flatten() {
            return load(slice);
        }
        if let Some(place) = self.place(true, 2, |found, is_packed| found == ty && !is_packed) {
            return load(place);
        }
        locals.push(Binding { initial: self.fresh_value(ty), variable: self.declare(ty, true), ty: ty.clone() });
        load(self.newest_variable())
    }
}
