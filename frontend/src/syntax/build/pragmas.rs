//! Attaches each pragma to what follows it. The builder moves through the file, and takes pragmas as it reaches them.

use super::{Builder, has_own_mark};
use crate::syntax::ast::{Decl, DeclKind, External, Pragmas, StmtId, StmtKind};
use crate::syntax::grammar::{Pair, Parts, Rule};
use crate::syntax::mistakes::{self, BeyondLimits};
use crate::syntax::pragma::{self, Pragma, PragmaKind};
use crate::syntax::{SyntaxProblem, tokens};
use crate::{Diagnostic, Name};

impl<'a> Builder<'a> {
    /// The pragmas that qualify a declaration at `offset`.
    pub(super) fn pragmas_before(&mut self, offset: u32) -> Pragmas {
        self.more_pragmas_before(offset, Pragmas::default())
    }

    pub(super) fn more_pragmas_before(&mut self, offset: u32, mut pragmas: Pragmas) -> Pragmas {
        for pragma in self.take_gap(offset) {
            match pragma.kind {
                PragmaKind::External => {
                    pragmas.external = Some(External { symbol: self.symbol(pragma), span: pragma.span })
                }
                PragmaKind::Cold => pragmas.cold = true,
                PragmaKind::Inline => pragmas.inline = true,
                PragmaKind::Unused => pragmas.unused = true,
                PragmaKind::Obsolete => pragmas.obsolete = true,
                PragmaKind::Implicit => pragmas.implicit = true,
                PragmaKind::Variadic => pragmas.variadic = true,
                PragmaKind::Assert | PragmaKind::Fatal | PragmaKind::Line | PragmaKind::Nowarn => self.ignore(pragma),
            }
        }
        pragmas
    }

    /// Declares the FATAL pragmas before `offset`, and leaves the others for the declaration there.
    pub(super) fn fatal_pragmas_before(&mut self, offset: u32, decls: &mut Vec<Decl>) {
        while let Some(pragma) = self.take_next(PragmaKind::Fatal, offset) {
            if let Some(raises) = self.inside(pragma, Rule::fatal, Self::raises) {
                decls.push(Decl { kind: DeclKind::Fatal(raises), pragmas: Pragmas::default(), span: pragma.span });
            }
        }
    }

    /// Adds the ASSERT pragmas before `offset` to `stmts`, and tells whether there were any.
    pub(super) fn assertions_before(&mut self, offset: u32, stmts: &mut Vec<StmtId>) -> bool {
        let count = stmts.len();
        while let Some(pragma) = self.take_next(PragmaKind::Assert, offset) {
            let kind = self.inside(pragma, Rule::assertion, |builder, pair| {
                let parts = &mut Parts::of(pair);
                StmtKind::Assert { condition: builder.expr(parts.required()), message: builder.optional_expr(parts) }
            });
            stmts.push(self.alloc_stmt(kind.unwrap_or(StmtKind::Error), pragma.span));
        }
        stmts.len() > count
    }

    /// Passes the pragmas before `offset`, for which nothing has had a use.
    pub(super) fn pass_pragmas(&mut self, offset: u32) {
        for pragma in self.take(offset) {
            self.ignore(pragma);
        }
    }

    /// Passes the pragmas in text that could not be parsed.
    pub(super) fn drop_pragmas(&mut self, offset: u32) {
        self.take(offset);
    }

    /// A pragma whose loss changes what the program does is not ignored in silence.
    fn ignore(&mut self, pragma: &Pragma) {
        if matches!(pragma.kind, PragmaKind::Assert | PragmaKind::External | PragmaKind::Variadic) && !self.has_marks {
            self.report(Diagnostic::warning(pragma.span, SyntaxProblem::MisplacedPragma(pragma.kind.into())));
        }
    }

    fn take(&mut self, offset: u32) -> &'a [Pragma] {
        let count = self.pragmas.iter().take_while(|pragma| pragma.span.start < offset).count();
        self.pragmas.split_off(..count).unwrap_or_default()
    }

    /// Takes the pragmas between `offset` and the token before it, and passes earlier ones.
    fn take_gap(&mut self, offset: u32) -> &'a [Pragma] {
        self.pass_to_gap(offset);
        self.take(offset)
    }

    /// Takes the next pragma of this kind between `offset` and the token before it, and passes earlier ones.
    fn take_next(&mut self, kind: PragmaKind, offset: u32) -> Option<&'a Pragma> {
        self.pass_to_gap(offset);
        let pragma =
            self.pragmas.iter().take_while(|pragma| pragma.span.start < offset).find(|pragma| pragma.kind == kind)?;
        self.pass_pragmas(pragma.span.start);
        self.pragmas.split_off_first()
    }

    fn pass_to_gap(&mut self, offset: u32) {
        if self.pragmas.first().is_some_and(|pragma| pragma.span.start < offset) {
            self.pass_pragmas(tokens::before(self.code.text, offset as usize).end as u32);
        }
    }

    /// The name that an EXTERNAL pragma gives. Its language does not matter: every target has one convention for calls.
    fn symbol(&mut self, pragma: &'a Pragma) -> Option<Name> {
        self.inside(pragma, Rule::external, |builder, pair| {
            let name = Parts::of(pair).next().filter(|_| !pragma.arguments.trim_ascii_start().starts_with(':'))?;
            let written = &builder.file.text[builder.span(&name).range()];
            match name.as_rule() {
                Rule::text => pragma::quoted_name(written).as_deref().map(Name::from),
                _ => Some(written.into()),
            }
        })?
    }

    /// Parses the arguments of `pragma` as a `rule`, and if they are well-formed, builds them.
    fn inside<T>(&mut self, pragma: &'a Pragma, rule: Rule, build: impl FnOnce(&mut Self, Pair) -> T) -> Option<T> {
        let tree = match mistakes::parse(rule, pragma.code(), self.file, self.reported) {
            Ok((tree, findings)) => {
                findings.mistakes.into_iter().for_each(|mistake| self.report(mistake.diagnostic));
                Some(tree).filter(|tree| !has_own_mark(tree.root()))
            }
            Err(BeyondLimits(error)) => {
                self.report(*error);
                None
            }
        };
        self.is_damaged |= tree.is_none();
        let outside = (std::mem::replace(&mut self.code, pragma.code()), std::mem::take(&mut self.pragmas));
        let built = tree.map(|tree| build(self, tree.root()));
        (self.code, self.pragmas) = outside;
        built
    }
}
