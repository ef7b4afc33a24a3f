//! What can be wrong within one unit. A variant's name is its code, which users rely on: never rename one.
//!
//! Types appear as the strings that show them, since only the unit at fault knows what it calls them.

use crate::Name;

#[derive(Debug, thiserror::Error, strum::IntoStaticStr, strum::VariantNames)]
#[strum(serialize_all = "kebab-case")]
pub enum StaticError {
    // Names and units.
    #[error("`{0}` is not declared")]
    UndeclaredName(Name),
    #[error("`{name}` is {how}")]
    DuplicateName { name: Name, how: String },
    #[error("`{0}` is a reserved identifier, so it cannot be declared")]
    ReservedName(Name),
    #[error("the interface `{interface}` does not declare `{name}`")]
    NotInInterface { interface: Name, name: Name },
    #[error("{owner} has no {part} named `{name}`")]
    NoSuchMember { owner: String, part: &'static str, name: Name },
    #[error("expected {expected}, found {found}")]
    WrongKind { expected: &'static str, found: String },
    #[error("{what} is defined in terms of itself{through}")]
    IllegalRecursion { what: String, through: String },
    #[error("{0} can be declared only in an interface or at the top level of a module")]
    NotTopLevel(&'static str),
    #[error("a safe unit cannot {verb} the unsafe interface `{interface}`")]
    UnsafeInterface { verb: &'static str, interface: Name },
    #[error("{0} is allowed only in an UNSAFE unit")]
    UnsafeOperation(&'static str),

    // Procedures.
    #[error("the procedure `{0}` has no body")]
    MissingBody(Name),
    #[error("`{name}` cannot have a body, because {reason}")]
    UnexpectedBody { name: Name, reason: &'static str },
    #[error("`{0}` is implemented twice")]
    DuplicateProcedure(String),
    #[error("the heading of `{name}` does not match its interface: {reason}")]
    SignatureMismatch { name: Name, reason: String },

    // Types.
    #[error("{0} cannot be an open array")]
    MisplacedOpenArray(&'static str),
    #[error("{what} cannot have the empty type `{ty}`")]
    EmptyType { what: &'static str, ty: String },
    #[error("{what} is too large: the limit is {limit}")]
    TooLarge { what: String, limit: String },
    #[error("{0}")]
    BadPacking(String),
    #[error("{what} cannot hold the traced type `{ty}` in a safe unit")]
    TracedInUntraced { what: &'static str, ty: String },
    #[error("a VAR parameter cannot have a default")]
    DefaultForVar,
    #[error("`{procedure}` cannot be the method `{method}`: {reason}")]
    MethodMismatch { procedure: String, method: Name, reason: String },
    #[error("`{0}` is not an opaque type")]
    NotOpaque(String),
    #[error("a complete revelation needs a BRANDED reference or object type, written out")]
    UnbrandedRevelation,
    #[error(
        "`{opaque}` has the supertypes `{first}` and `{second}`, and neither is known here to be a subtype of the other"
    )]
    UnorderedSupertypes { opaque: String, first: String, second: String },
    #[error("`{ty}` is opaque here, so {consequence}")]
    NotRevealed { ty: String, consequence: &'static str },

    // Expressions.
    #[error("expected `{expected}`, found `{found}`")]
    TypeMismatch { expected: String, found: String },
    #[error("expected {expected}, found `{found}`")]
    WrongType { expected: &'static str, found: String },
    #[error("`{operator}` cannot take {operands}")]
    BadOperands { operator: String, operands: String },
    #[error("expected a constant, but {0}")]
    NotConstant(String),
    #[error("{0}")]
    InvalidConstant(String),
    #[error("this number is too large for {ty}, whose last value is {last}")]
    LiteralTooLarge { ty: &'static str, last: String },
    #[error("cannot {action}: {reason}")]
    NotWritable { action: &'static str, reason: String },
    #[error("{0} needs a variable, not a value")]
    NotDesignator(&'static str),
    #[error("a packed component that does not fill whole bytes has no address, so it cannot {0}")]
    NotAddressable(&'static str),
    #[error("LOOPHOLE cannot view {from} bits as {to}")]
    SizeMismatch { from: u64, to: String },

    // Calls and constructors.
    #[error("{callee} takes {expected}, but is given {found}")]
    ArgumentCount { callee: String, expected: String, found: usize },
    #[error("{callee} needs a value for {names}")]
    MissingArgument { callee: String, names: String },
    #[error("`{0}` is given a value twice")]
    DuplicateArgument(Name),
    #[error("{0}")]
    MisplacedArgument(&'static str),
    #[error("a VAR parameter needs a variable of exactly its type: expected `{expected}`, found `{found}`")]
    VarTypeMismatch { expected: String, found: String },
    #[error("`{ty}` has {expected}, but the constructor lists {found}")]
    ElementCount { ty: String, expected: String, found: usize },
    #[error("{0} returns no result")]
    NoResult(String),
    #[error("the result of {0} is not used")]
    UnusedResult(String),

    // Statements.
    #[error("EXIT is not inside a loop")]
    ExitOutsideLoop,
    #[error("RETURN is not inside a procedure")]
    ReturnOutsideProcedure,
    #[error("`{procedure}` returns {returns}, so RETURN {needs}")]
    ReturnMismatch { procedure: Name, returns: String, needs: &'static str },
    #[error("the exception `{exception}` takes {takes}")]
    ExceptionArgument { exception: String, takes: String },
    #[error("{0} already has an arm")]
    DuplicateLabel(String),
    #[error("the label {label} is not a value of `{ty}`")]
    LabelOutOfRange { label: String, ty: String },
    #[error("an arm that names a variable can have only one label")]
    BindingWithManyLabels,
    #[error("`{ty}` is not a subtype of `{selector}`, the type of the value that is tested")]
    NotSubtype { ty: String, selector: String },
}

#[derive(Debug, thiserror::Error, strum::IntoStaticStr, strum::VariantNames)]
#[strum(serialize_all = "kebab-case")]
pub enum Warning {
    #[error("`{0}` is never used")]
    UnusedName(Name),
    #[error("`{0}` is obsolete")]
    ObsoleteName(Name),
    #[error("{0} may be raised here without a handler")]
    UnhandledException(String),
    #[error("this {0} is never reached")]
    Unreachable(&'static str),
    #[error("this CASE has no arm for {0}")]
    IncompleteCase(String),
    #[error("`{0}` may reach its end without returning a value")]
    MissingReturn(Name),
    #[error("this will fail when it runs: {0}")]
    CertainFailure(String),
    #[error("this {0} is caught by the ELSE of the TRY around it")]
    CaughtByElse(&'static str),
    #[error("a 16-bit WIDECHAR cannot hold U+{0:X}, so it becomes U+FFFD")]
    ReplacedCharacter(u32),
    #[error("`{0}` compares texts by reference, not by their characters")]
    TextIdentity(String),
    #[error("the language definition does not allow {0}, though CM3 does")]
    NonStandard(&'static str),
}
