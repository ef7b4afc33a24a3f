//! What can be wrong in the use of unions. A variant's name is its code.

use crate::Name;

#[derive(Debug, thiserror::Error, strum::IntoStaticStr, strum::VariantNames)]
#[strum(serialize_all = "kebab-case")]
pub enum UnionError {
    #[error("a UNION must be the whole right side of a TYPE declaration")]
    MisplacedUnion,
    #[error("`{0}` has no finite value: every variant holds another")]
    InfiniteUnion(String),
    #[error("the variant `{variant}` does not fit the one in `{supertype}`: {reason}")]
    VariantMismatch { variant: Name, supertype: String, reason: String },
    #[error("{0}")]
    MisplacedInst(&'static str),
    #[error("the inst {inst} is for `{subject}`, not for `{ty}`")]
    InstTypeMismatch { inst: String, subject: String, ty: String },
    #[error("`{variant}` has {expected}, but {found} listed")]
    FieldCount { variant: Name, expected: String, found: String },
    #[error("{subject} may be {variants}, which the inst `{inst}` does not allow")]
    OutsideInst { subject: String, variants: String, inst: String },
    #[error("{0}")]
    BadPattern(&'static str),
    #[error("this CASE has no arm for {0}")]
    MissingVariant(String),
    #[error("cannot coerce `{from}` to `{to}`: their base types are `{from_base}` and `{to_base}`")]
    UnrelatedUnions { from: String, to: String, from_base: String, to_base: String },
    #[error(
        "the parameter `{parameter}` is `{from}` on one side and `{to}` on the other, and neither is a subtype of the other"
    )]
    UnrelatedArguments { parameter: Name, from: String, to: String },
    #[error("the parameter `{parameter}` cannot change from `{from}` to `{to}`, because it occurs inside {within}")]
    InvariantParameter { parameter: Name, from: String, to: String, within: &'static str },
    #[error("{subject} {reason}")]
    UnprovedCoercion { subject: String, reason: String },
}

#[derive(Debug, thiserror::Error, strum::IntoStaticStr, strum::VariantNames)]
#[strum(serialize_all = "kebab-case")]
pub enum UnionWarning {
    #[error("this already has the type `{0}`")]
    NeedlessCoercion(String),
}
