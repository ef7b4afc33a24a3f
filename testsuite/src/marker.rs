//! Expectations written beside the line that they concern, such as `(* ERROR not-writable *)`.

use std::path::Path;
use std::{fmt, fs, io};

use walkdir::WalkDir;

use crate::report::Report;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Error,
    /// An error on any one of the lines so marked is enough.
    EitherError,
    Warning,
    Trap,
}

#[derive(Debug, PartialEq, Eq)]
struct Marker {
    kind: Kind,
    place: Place,
    /// A message's code, or the start of a runtime error's message.
    text: Option<String>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Place {
    /// Without its folder.
    file: String,
    line: usize,
}

/// A line of `--message-format short`.
struct Message<'a> {
    is_error: bool,
    place: Place,
    code: &'a str,
    line: &'a str,
}

#[derive(Default)]
pub struct Markers {
    markers: Vec<Marker>,
    /// The names of the case's own sources.
    files: Vec<String>,
}

impl Markers {
    pub fn below(folder: &Path) -> io::Result<Self> {
        let mut markers = Self::default();
        for entry in WalkDir::new(folder).sort_by_file_name() {
            let entry = entry?;
            let name = entry.file_name().to_string_lossy();
            if [".i3", ".m3", ".ig", ".mg", ".tmpl", "m3makefile"].iter().any(|ending| name.ends_with(ending)) {
                markers.scan(&name, &fs::read(entry.path())?);
            }
        }
        Ok(markers)
    }

    fn scan(&mut self, file: &str, bytes: &[u8]) {
        self.files.push(file.to_owned());
        // Markers are ASCII, so dropping zero bytes is all the UTF-16 decoding that they need.
        let text = String::from_utf8_lossy(bytes).replace('\0', "").replace("\r\n", "\n");
        for (text, line) in text.split(['\n', '\r']).zip(1..) {
            for (comment, _) in text.split("(* ").skip(1).filter_map(|rest| rest.split_once(" *)")) {
                let (word, rest) = comment.split_once(' ').unwrap_or((comment, ""));
                let kind = match word {
                    "ERROR" => Kind::Error,
                    "ERROR?" => Kind::EitherError,
                    "WARNING" => Kind::Warning,
                    "TRAP" => Kind::Trap,
                    _ => continue,
                };
                let text = (!rest.is_empty()).then(|| rest.to_owned());
                self.markers.push(Marker { kind, place: Place { file: file.to_owned(), line }, text });
            }
        }
    }

    fn of(&self, kind: Kind) -> impl Iterator<Item = &Marker> {
        self.markers.iter().filter(move |marker| marker.kind == kind)
    }

    pub fn has(&self, kind: Kind) -> bool {
        self.of(kind).next().is_some()
    }

    /// The ways in which the compiler's messages differ from the markers.
    pub fn complaints(&self, stderr: &str) -> Vec<String> {
        let messages: Vec<_> = stderr.lines().filter_map(Message::parse).collect();
        let is_met = |marker: &Marker| messages.iter().any(|message| marker.accepts(message));
        let mut missing: Vec<_> = self.of(Kind::Error).chain(self.of(Kind::Warning)).filter(|m| !is_met(m)).collect();
        if !self.of(Kind::EitherError).any(is_met) {
            missing.extend(self.of(Kind::EitherError));
        }
        let unexpected = messages.iter().filter(|message| !self.markers.iter().any(|marker| marker.accepts(message)));
        (missing.iter().map(|marker| format!("missing: {marker}")))
            .chain(unexpected.map(|message| format!("unexpected: {}", message.line)))
            .collect()
    }

    /// Compares a failed program's report with the one marker TRAP.
    pub fn judge_trap(&self, stderr: &str) -> Result<(), String> {
        let [marker] = self.of(Kind::Trap).collect::<Vec<_>>()[..] else {
            return Err("a program fails once, so only one line can be marked TRAP".into());
        };
        let text = marker.text.as_deref().ok_or_else(|| format!("{marker} does not name its fault"))?;
        let report = Report::first(stderr).ok_or("there is no report whose first line names a line")?;
        let is_met = match text.strip_prefix("in ").and_then(|rest| rest.split_once(".m3: ")) {
            None => report.place == marker.place && report.message.starts_with(text),
            Some((module, text)) => {
                let caller = report.frames.iter().find(|frame| self.files.contains(&frame.file));
                report.place.file == format!("{module}.m3")
                    && report.message.starts_with(text)
                    && caller == Some(&marker.place)
            }
        };
        if is_met { Ok(()) } else { Err(format!("the report does not match {marker}")) }
    }
}

impl Marker {
    fn accepts(&self, message: &Message) -> bool {
        let is_its_kind = match self.kind {
            Kind::Error | Kind::EitherError => message.is_error,
            Kind::Warning => !message.is_error,
            Kind::Trap => false,
        };
        is_its_kind && self.place == message.place && self.text.as_ref().is_none_or(|code| code == message.code)
    }
}

impl Place {
    /// Reads `src/Main.m3:12`.
    pub fn parse(position: &str) -> Option<Self> {
        let (path, line) = position.rsplit_once(':')?;
        Some(Self { file: path.rsplit('/').next()?.to_owned(), line: line.parse().ok()? })
    }
}

impl fmt::Display for Marker {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        write!(out, "{}:{}: {:?} {}", self.place.file, self.place.line, self.kind, self.text.as_deref().unwrap_or(""))
    }
}

impl<'a> Message<'a> {
    fn parse(line: &'a str) -> Option<Self> {
        let (head, _) = line.split_once("]: ")?;
        let (position, label) = head.rsplit_once(": ")?;
        let (severity, code) = label.split_once('[')?;
        let place = Place::parse(position.rsplit_once(':')?.0)?;
        let is_error = severity == "error";
        // With M3_RUNTIME set, the library's warnings show too. They are not the case's.
        (is_error || Path::new(position).is_relative()).then_some(Self { is_error, place, code, line })
    }
}

#[cfg(test)]
mod tests {
    use super::Markers;

    fn markers(source: &str) -> Markers {
        let mut markers = Markers::default();
        markers.scan("A.m3", source.as_bytes());
        markers
    }

    #[test]
    fn missing_extra_and_miscoded_errors_are_complaints() {
        let markers = markers("x (* ERROR a *)\r\ny (* ERROR *)\nz");
        assert!(markers.complaints("src/A.m3:1:1: error[a]: m\nA.m3:2:9: error[b]: m").is_empty());
        assert_eq!(markers.complaints("A.m3:1:1: error[a]: m"), ["missing: A.m3:2: Error "]);
        assert_eq!(markers.complaints("A.m3:1:1: error[b]: m\nA.m3:2:1: error[b]: m\nA.m3:3:1: error[b]: m").len(), 3);
    }

    #[test]
    fn one_of_the_alternatives_is_needed() {
        let markers = markers("(* ERROR? *)\n(* ERROR? *)");
        assert!(markers.complaints("A.m3:2:1: error[a]: m").is_empty());
        assert_eq!(markers.complaints("").len(), 2);
    }

    #[test]
    fn every_warning_needs_a_marker() {
        let stderr = "A.m3:1:1: warning[a]: m\nA.m3:2:1: warning[a]: m";
        assert_eq!(markers("").complaints(stderr).len(), 2);
        assert_eq!(markers("(* WARNING a *)").complaints(stderr), ["unexpected: A.m3:2:1: warning[a]: m"]);
    }

    #[test]
    fn a_trap_is_met_by_the_first_line_of_the_first_report() {
        let markers = markers("(* TRAP NIL deref *)");
        assert_eq!(markers.judge_trap("a remark\nsrc/A.m3:1: runtime error: NIL dereference\n"), Ok(()));
        for wrong in [
            "",
            "A.m3:12: runtime error: NIL dereference",
            "BA.m3:1: runtime error: NIL dereference",
            "A.m3:1: runtime error: bad memory reference at 0x0",
            "A.m3:1: runtime error: assertion failed: NIL dereference",
            "A.m3:2: runtime error: NIL dereference\n    called from A.P at A.m3:1",
            "runtime error: stack overflow\nA.m3:1: runtime error: NIL dereference",
        ] {
            assert!(markers.judge_trap(wrong).is_err(), "{wrong}");
        }
    }

    #[test]
    fn a_trap_must_be_alone_and_name_its_fault() {
        for source in ["(* TRAP *)", "(* TRAP  *)", "(* TRAP NIL *)\n(* TRAP NIL *)"] {
            assert!(markers(source).judge_trap("A.m3:1: runtime error: NIL dereference").is_err(), "{source}");
        }
    }

    #[test]
    fn a_trap_in_the_library_is_met_by_the_innermost_call_from_the_case() {
        let report = "Text.m3:9: runtime error: subscript out of range
    in Text.GetChar at Text.m3:9
    called from A.P at A.m3:1 (2 times)
    called from A (module body) at A.m3:2";
        assert_eq!(markers("(* TRAP in Text.m3: subscript *)").judge_trap(report), Ok(()));
        for source in [
            "(* TRAP subscript *)",
            "(* TRAP in Rd.m3: subscript *)",
            "(* TRAP in Text.m3: NIL *)",
            "\n(* TRAP in Text.m3: subscript *)",
        ] {
            assert!(markers(source).judge_trap(report).is_err(), "{source}");
        }
    }
}
