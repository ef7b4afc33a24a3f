//! What can be wrong with a program whose units are each right.

use m3_frontend::Name;

#[derive(Debug, thiserror::Error, strum::IntoStaticStr, strum::VariantNames)]
#[strum(serialize_all = "kebab-case")]
pub enum ProgramError {
    #[error("cannot find the interface `{0}`")]
    MissingInterface(Name),
    #[error("cannot find the generic {kind} `{name}`")]
    MissingGeneric { kind: &'static str, name: Name },
    #[error("`{generic}` takes {expected}, but is given {found}")]
    GenericArity { generic: Name, expected: String, found: usize },
    #[error("the program has a second {kind} named `{name}`")]
    DuplicateUnit { kind: &'static str, name: Name },
    #[error("interfaces import one another in a cycle: {path}")]
    ImportCycle { path: String },
    #[error("the opaque type `{0}` is never revealed")]
    MissingRevelation(String),
    #[error("`{0}` has a second complete revelation")]
    DuplicateRevelation(String),
    #[error("`{opaque}` is said to be a subtype of `{supertype}`, but its concrete type is not one")]
    FalseSupertype { opaque: String, supertype: String },
    #[error("across the program's revelations, `{0}` is its own supertype")]
    SupertypeCycle(String),
    #[error("a second type has the brand {0}")]
    DuplicateBrand(String),
    #[error("no module implements `{interface}.{name}`")]
    MissingProcedure { interface: Name, name: Name },
}
