//! The report that a runtime error leaves on standard error.

use crate::marker::Place;

const LABEL: &str = "runtime error: ";

pub struct Report<'a> {
    pub place: Place,
    pub message: &'a str,
    /// The stack trace, innermost call first.
    pub frames: Vec<Place>,
}

impl<'a> Report<'a> {
    /// The first report, unless it names no line. What the program itself wrote may come before it.
    pub fn first(stderr: &'a str) -> Option<Self> {
        let mut lines = stderr.lines().skip_while(|line| !line.contains(LABEL));
        let (position, message) = lines.next()?.split_once(LABEL)?;
        let frames = lines.take_while(|line| !line.contains(LABEL)).filter_map(frame).collect();
        Some(Self { place: Place::parse(position.strip_suffix(": ")?)?, message, frames })
    }
}

/// Reads `    called from Main.Descend at Main.m3:16 (4 times)`.
fn frame(line: &str) -> Option<Place> {
    let (_, rest) = line.strip_prefix("    ")?.rsplit_once(" at ")?;
    Place::parse(rest.split(" (").next()?)
}
