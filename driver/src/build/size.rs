//! Programs whose static data are too large. Only the linker knows which variables are kept, and where they go.

use m3_backend::static_data_too_large;
use m3_frontend::Diagnostic;
use m3_frontend::hir::Program;

/// What lld and GNU ld say when data lie beyond the reach of code, or beyond all addresses.
const COMPLAINTS: [&str; 5] =
    ["out of range", "exceeds available address space", "output file too large", "truncated to fit", "overflow"];

/// The error behind a failure to link, if it is one of size.
pub fn out_of_reach(program: &Program, linker_output: &str) -> Option<Diagnostic> {
    let is_about_size = COMPLAINTS.iter().any(|complaint| linker_output.contains(complaint));
    is_about_size.then(|| static_data_too_large(program, "about 2 GiB for all"))?
}

/// The error for a 32-bit executable that links, but that Linux has no room to load.
pub fn unloadable(program: &Program, executable: &[u8]) -> Option<Diagnostic> {
    // The stack takes the last 8 MiB, and a position-independent program starts a third of the way up.
    const TOP: u64 = 0xFF80_0000;
    const POSITION_INDEPENDENT_BASE: u64 = 0x5655_5000;
    const SHARED_OBJECT: u64 = 3;
    let field = |at: u64, bytes: usize| {
        let bytes = executable.get(at as usize..)?.get(..bytes)?;
        Some(bytes.iter().rfold(0, |number, &byte| number << 8 | u64::from(byte)))
    };
    executable.starts_with(b"\x7fELF\x01\x01").then_some(())?;
    let (kind, table, entry_bytes, count) = (field(16, 2)?, field(28, 4)?, field(42, 2)?, field(44, 2)?);
    let segments = (0..count).map(|position| table + position * entry_bytes);
    let end = segments.filter_map(|segment| Some(field(segment + 8, 4)? + field(segment + 20, 4)?)).max()?;
    let room = if kind == SHARED_OBJECT { TOP - POSITION_INDEPENDENT_BASE } else { TOP };
    (end > room).then(|| static_data_too_large(program, &format!("{} MiB for all on this target", room >> 20)))?
}
