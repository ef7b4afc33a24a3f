//! What can be wrong with the text of a file.

use super::{MAX_NESTING, MAX_TERMS};
use crate::Name;
use crate::source::MAX_FILE_SIZE;

#[derive(Debug, thiserror::Error, strum::IntoStaticStr, strum::VariantNames)]
#[strum(serialize_all = "kebab-case")]
pub enum SyntaxProblem {
    // Files
    #[error("this file holds no module or interface")]
    EmptyFile,
    #[error("this file is {0}, not Modula-3 source text")]
    BinaryFile(&'static str),
    #[error("this file is larger than the limit of {} MiB", MAX_FILE_SIZE >> 20)]
    FileTooLarge,
    #[error("{kind} `{name}` is in a file named `{file}`")]
    FileNameMismatch { kind: &'static str, name: Name, file: String },

    // Tokens
    #[error("{0} cannot stand outside a comment or a literal")]
    IllegalCharacter(String),
    #[error("`{0}` does not start a comment in Modula-3")]
    ForeignComment(&'static str),
    #[error("this {0} is never closed")]
    UnclosedComment(&'static str),
    #[error("this {0} literal is not closed on its line")]
    UnclosedLiteral(&'static str),
    #[error("{0}")]
    BadNumber(String),
    #[error("this number is too large for {0}")]
    NumberTooLarge(&'static str),
    #[error("{0}")]
    BadEscape(String),
    #[error("{0}")]
    BadCharacterLiteral(String),

    // Grammar
    #[error("expected {expected}, found {found}")]
    UnexpectedToken { expected: &'static str, found: String },
    #[error("`{written}` is not the keyword `{keyword}`")]
    MisspelledKeyword { written: String, keyword: &'static str },
    #[error("a `;` is missing before {0}")]
    MissingSemicolon(String),
    #[error("{closer} is missing before {found}")]
    MissingEnd { closer: &'static str, found: String },
    #[error("this {0} belongs to no open statement")]
    UnmatchedKeyword(String),
    #[error("`{expected}` must end with `END {expected}`")]
    EndNameMismatch { expected: Name },
    #[error("{0}")]
    NotAStatement(&'static str),
    #[error("an import must come before the declarations")]
    MisplacedImport,
    #[error("a procedure in an interface cannot have a body")]
    MisplacedBody,
    #[error("this is nested more than {MAX_NESTING} levels deep")]
    NestingTooDeep,
    #[error("this expression has more than {MAX_TERMS} operands and operators")]
    ExpressionTooLong,

    // Warnings
    #[error("this `;` ends no statement")]
    EmptyStatement,
    #[error("the {0} pragma means nothing here and is ignored")]
    MisplacedPragma(&'static str),
    #[error("`{0}` is one Latin-1 character here, but two bytes in this file's text literals")]
    MultibyteCharacter(char),
}
