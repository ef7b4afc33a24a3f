//! The parts of the syntax tree for union types and insts.

use super::ast::{ExprId, Fields, Ident};

/// `supertype UNION variant | ... END`.
#[derive(Debug)]
pub struct UnionType {
    pub supertype: Option<ExprId>,
    pub variants: Vec<Variant>,
}

#[derive(Debug)]
pub struct Variant {
    pub name: Ident,
    pub fields: Vec<Fields>,
}

/// `INST name FOR ty = bound | ...`.
#[derive(Debug)]
pub struct InstDecl {
    pub name: Ident,
    pub ty: ExprId,
    pub bounds: Vec<Bound>,
}

#[derive(Debug)]
pub struct Bound {
    pub variant: Ident,
    /// The name of an inst for each field, or `None` for ANY. Empty if the arguments are left out.
    pub arguments: Vec<Option<ExprId>>,
}
