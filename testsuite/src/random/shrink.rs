//! Making a program smaller while it still fails.
//!
//! An edit removes or simplifies one piece of the tree, and the interpreter works out the new output. Edits keep the
//! program's meaning defined, but may leave it illegal, as by removing a variable that is still named. The compiler then
//! rejects it, which is not the failure that is being kept.

use std::collections::HashSet;
use std::mem;

use super::tree::{Binding, Expr, ExprKind, Place, Program, Selector, Statement, Storage};
use super::types::Type;
use super::{interpret, print};

/// Coarse edits come first, since each that succeeds spares many fine ones.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Edit {
    RemoveStatement,
    /// Puts one of a statement's blocks in its place.
    Unwrap,
    RemoveDeclaration,
    /// Puts a constant or one of its operands in an expression's place.
    Simplify,
}

/// A program that no single edit makes shorter without making `fails` false. That is also told what it must print.
pub fn shrink(mut program: Program, mut fails: impl FnMut(&Program, &str) -> bool) -> Program {
    let size = |files: &print::Files| files.iter().map(|(_, text)| text.len()).sum::<usize>();
    let (mut least, mut tried) = (size(&print::program(&program)), HashSet::new());
    loop {
        let before = least;
        for edit in [Edit::RemoveStatement, Edit::Unwrap, Edit::RemoveDeclaration, Edit::Simplify] {
            let mut position = 0;
            while let Some(candidate) = edited(&program, edit, position) {
                let files = print::program(&candidate);
                let new_size = size(&files);
                let is_better = new_size < least
                    && tried.insert(files)
                    && interpret::output(&candidate).is_some_and(|output| fails(&candidate, &output));
                if is_better {
                    (program, least) = (candidate, new_size);
                } else {
                    position += 1;
                }
            }
        }
        if least == before {
            return program;
        }
    }
}

/// `None` if there are not so many places for that edit.
fn edited(program: &Program, edit: Edit, position: usize) -> Option<Program> {
    let (mut program, mut editor) = (program.clone(), Editor { edit, to_skip: Some(position) });
    editor.statements(&mut program.body);
    // Callers come after their callees.
    program.procedures.iter_mut().rev().for_each(|procedure| editor.statement(&mut procedure.body));
    for (_, global) in program.globals.iter_mut().filter(|(storage, _)| *storage != Storage::Untraced) {
        editor.expr(&mut global.initial);
    }
    editor.to_skip.is_none().then_some(program)
}

/// Walks a tree from the outside in, and makes one edit.
struct Editor {
    edit: Edit,
    /// How many more chances to pass by. `None` once the edit is made.
    to_skip: Option<usize>,
}

impl Editor {
    /// Which of `count` chances for `edit` to take, if any.
    fn choose(&mut self, edit: Edit, count: usize) -> Option<usize> {
        let to_skip = self.to_skip.filter(|_| edit == self.edit)?;
        self.to_skip = to_skip.checked_sub(count);
        self.to_skip.is_none().then_some(to_skip)
    }

    fn remove_one<T>(&mut self, edit: Edit, items: &mut Vec<T>) {
        // The last first, since it may be all that needs the others.
        if let Some(chosen) = self.choose(edit, items.len()) {
            items.remove(items.len() - 1 - chosen);
        }
    }

    fn statements(&mut self, statements: &mut Vec<Statement>) {
        self.remove_one(Edit::RemoveStatement, statements);
        for position in 0..statements.len() {
            let mut blocks = blocks(&mut statements[position]);
            if let Some(chosen) = self.choose(Edit::Unwrap, blocks.len()) {
                let block = mem::take(blocks.swap_remove(chosen));
                statements.splice(position..=position, block);
                return;
            }
            self.statement(&mut statements[position]);
        }
    }

    fn statement(&mut self, statement: &mut Statement) {
        match statement {
            Statement::Assign(place, value) | Statement::Inc(place, value) => {
                self.place(place);
                self.expr(value);
            }
            Statement::Slide { to, from, count } => {
                for (array, start) in [to, from] {
                    self.place(array);
                    self.expr(start);
                }
                self.expr(count);
            }
            Statement::Call { arguments, .. } => arguments.iter_mut().for_each(|argument| self.argument(argument)),
            Statement::Block { locals, procedures, .. } => {
                self.remove_one(Edit::RemoveDeclaration, procedures);
                self.remove_one(Edit::RemoveDeclaration, locals);
                locals.iter_mut().for_each(|Binding { initial, .. }| self.expr(initial));
            }
            Statement::With { value, .. } => self.argument(value),
            Statement::For { first, last, .. } => [first, last].into_iter().for_each(|bound| self.expr(bound)),
            Statement::Show { value: operand, .. }
            | Statement::If { condition: operand, .. }
            | Statement::While { condition: operand, .. }
            | Statement::Case { selector: operand, .. }
            | Statement::Typecase { selector: operand, .. }
            | Statement::Raise(operand)
            | Statement::Return(Some((_, operand))) => self.expr(operand),
            Statement::UseText(..)
            | Statement::Litter(_)
            | Statement::Except { .. }
            | Statement::Finally { .. }
            | Statement::Return(None)
            | Statement::Exit => {}
        }
        blocks(statement).into_iter().for_each(|block| self.statements(block));
    }

    /// A designator may have to stay one.
    fn argument(&mut self, argument: &mut Expr) {
        match &mut argument.kind {
            ExprKind::Load(place) => self.place(place),
            _ => self.expr(argument),
        }
    }

    fn place(&mut self, place: &mut Place) {
        for selector in &mut place.selectors {
            match selector {
                Selector::Index(range, index) if self.choose(Edit::Simplify, 1).is_some() => {
                    **index = Expr { ty: range.base.ty(), kind: ExprKind::Literal(range.first) };
                }
                Selector::Index(_, operand) | Selector::Subarray(operand, _) => self.expr(operand),
                Selector::Field(_) | Selector::Member(_) | Selector::Referent | Selector::View { .. } => {}
            }
        }
    }

    fn expr(&mut self, expr: &mut Expr) {
        if self.edit != Edit::Simplify {
            return;
        }
        let mut simpler = replacements(expr);
        if let Some(chosen) = self.choose(Edit::Simplify, simpler.len()) {
            *expr = simpler.swap_remove(chosen);
        }
        match &mut expr.kind {
            ExprKind::Load(place) | ExprKind::Last(place) => self.place(place),
            ExprKind::Convert(operand) | ExprKind::Round(_, operand) | ExprKind::IsType(operand, _) => {
                self.expr(operand)
            }
            ExprKind::Apply(_, operands) | ExprKind::Aggregate(operands) | ExprKind::Call(_, operands) => {
                operands.iter_mut().for_each(|operand| self.expr(operand));
            }
            ExprKind::New(_, bindings) => self.remove_one(Edit::Simplify, bindings),
            // Its parts stay as they are, since the ends of a range must be checked before it is made.
            ExprKind::Set(parts) => self.remove_one(Edit::Simplify, parts),
            ExprKind::Literal(_) | ExprKind::Real(_) | ExprKind::Text(_) | ExprKind::Nil | ExprKind::NewReferent => {}
        }
    }
}

fn blocks(statement: &mut Statement) -> Vec<&mut Vec<Statement>> {
    match statement {
        Statement::Block { body, .. }
        | Statement::With { body, .. }
        | Statement::While { body, .. }
        | Statement::For { body, .. } => vec![body],
        Statement::If { then, otherwise, .. } => vec![then, otherwise],
        Statement::Case { arms, otherwise, .. } => arms.iter_mut().map(|(_, body)| body).chain(otherwise).collect(),
        Statement::Typecase { arms, otherwise, .. } => {
            arms.iter_mut().map(|arm| &mut arm.body).chain(otherwise).collect()
        }
        Statement::Except { body, on_error, on_signal, .. } => vec![body, on_error, on_signal],
        Statement::Finally { body, cleanup } => vec![body, cleanup],
        _ => Vec::new(),
    }
}

fn replacements(expr: &Expr) -> Vec<Expr> {
    // No literal is worth a build for the few characters that it could save.
    if matches!(expr.kind, ExprKind::Literal(_) | ExprKind::Real(_) | ExprKind::Nil | ExprKind::NewReferent) {
        return Vec::new();
    }
    // An operand of `&` is left alone: without the `Text.Sub` around it, a text could double in a loop.
    let can_stand_in = |operand: &&Expr| match (&operand.ty, &expr.ty) {
        (Type::Ordinal(own), Type::Ordinal(wanted)) => own.base == wanted.base,
        (own, wanted) => own == wanted && *own != Type::Text,
    };
    let operands = if let ExprKind::Apply(_, operands) = &expr.kind { operands.as_slice() } else { &[] };
    [simplest(&expr.ty)].into_iter().chain(operands.iter().filter(can_stand_in).cloned()).collect()
}

fn simplest(ty: &Type) -> Expr {
    let kind = match ty {
        Type::Ordinal(range) => {
            return Expr { ty: range.base.ty(), kind: ExprKind::Literal(1.clamp(range.first, range.last)) };
        }
        Type::Set(_) => ExprKind::Set(Vec::new()),
        Type::Array(_, element) => ExprKind::Aggregate(vec![simplest(&element.ty)]),
        Type::Record(fields) => ExprKind::Aggregate(fields.iter().map(|field| simplest(&field.ty)).collect()),
        Type::Real => ExprKind::Real(1.0),
        Type::Text => ExprKind::Text([b'a'.into()].into()),
        Type::Object(_) | Type::Ref { .. } => ExprKind::Nil,
    };
    Expr { ty: ty.clone(), kind }
}
