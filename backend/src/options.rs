//! What the driver chooses.

use m3_frontend::DataModel;

use crate::Target;

/// All that shapes the code, besides the program. It belongs in a cache key.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Options {
    pub target: &'static Target,
    /// Whether WIDECHAR holds all of Unicode, in every unit of the program.
    pub is_unicode: bool,
    pub level: OptLevel,
    pub debug_info: bool,
    /// One of LLVM's processor names. Without one, the code runs on all of the target's processors.
    pub cpu: Option<String>,
    /// Whether integer arithmetic that overflows is a checked runtime error. Word and Long wrap regardless.
    pub overflow_checks: bool,
    /// Whether the program is a library for C. It then has no `main`, and its descriptor has a name.
    pub is_hosted: bool,
    /// Whether the IR is verified even without debug assertions. What that finds is a bug of ours, and panics.
    pub verify: bool,
}

impl Options {
    /// The model that the program must be checked with.
    pub fn model(&self) -> DataModel {
        DataModel { widechar_bits: if self.is_unicode { 32 } else { 16 }, ..self.target.model }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum OptLevel {
    O0,
    O1,
    O2,
    O3,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Format {
    /// After optimization, as text.
    LlvmIr,
    Assembly,
    Object,
}
