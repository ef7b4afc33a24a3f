//! Expectations written beside the line that they concern, such as `(* ERROR not-writable *)`.

use std::path::Path;
use std::{fmt, fs, io};

use walkdir::WalkDir;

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
    code: Option<String>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
struct Place {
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
pub struct Markers(Vec<Marker>);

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
        // Markers are ASCII, so dropping zero bytes is all the UTF-16 decoding that they need.
        let text = String::from_utf8_lossy(bytes).replace('\0', "").replace("\r\n", "\n");
        for (text, line) in text.split(['\n', '\r']).zip(1..) {
            for (comment, _) in text.split("(* ").skip(1).filter_map(|rest| rest.split_once(" *)")) {
                let (word, code) = comment.split_once(' ').map_or((comment, None), |(word, code)| (word, Some(code)));
                let kind = match word {
                    "ERROR" => Kind::Error,
                    "ERROR?" => Kind::EitherError,
                    "WARNING" => Kind::Warning,
                    "TRAP" => Kind::Trap,
                    _ => continue,
                };
                self.0.push(Marker { kind, place: Place { file: file.to_owned(), line }, code: code.map(Into::into) });
            }
        }
    }

    fn of(&self, kind: Kind) -> impl Iterator<Item = &Marker> {
        self.0.iter().filter(move |marker| marker.kind == kind)
    }

    pub fn has(&self, kind: Kind) -> bool {
        self.of(kind).next().is_some()
    }

    /// The ways in which the compiler's messages differ from the markers. Warnings count only if one is marked.
    pub fn complaints(&self, stderr: &str) -> Vec<String> {
        let messages: Vec<_> = stderr.lines().filter_map(Message::parse).collect();
        let is_met = |marker: &Marker| messages.iter().any(|message| marker.accepts(message));
        let mut missing: Vec<_> = self.of(Kind::Error).chain(self.of(Kind::Warning)).filter(|m| !is_met(m)).collect();
        if !self.of(Kind::EitherError).any(is_met) {
            missing.extend(self.of(Kind::EitherError));
        }
        let unexpected = messages.iter().filter(|message| {
            (message.is_error || self.has(Kind::Warning)) && !self.0.iter().any(|marker| marker.accepts(message))
        });
        (missing.iter().map(|marker| format!("missing: {marker}")))
            .chain(unexpected.map(|message| format!("unexpected: {}", message.line)))
            .collect()
    }

    /// Whether a failed program's message names a line marked TRAP.
    pub fn names_trap(&self, stderr: &str) -> bool {
        self.of(Kind::Trap).any(|Marker { place, .. }| {
            let place = format!("{}:{}", place.file, place.line);
            stderr.split(&place).skip(1).any(|rest| !rest.starts_with(|next: char| next.is_ascii_digit()))
        })
    }
}

impl Marker {
    fn accepts(&self, message: &Message) -> bool {
        let is_its_kind = match self.kind {
            Kind::Error | Kind::EitherError => message.is_error,
            Kind::Warning => !message.is_error,
            Kind::Trap => false,
        };
        is_its_kind && self.place == message.place && self.code.as_ref().is_none_or(|code| code == message.code)
    }
}

impl fmt::Display for Marker {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        write!(out, "{}:{}: {:?} {}", self.place.file, self.place.line, self.kind, self.code.as_deref().unwrap_or(""))
    }
}

impl<'a> Message<'a> {
    fn parse(line: &'a str) -> Option<Self> {
        let (head, _) = line.split_once("]: ")?;
        let (position, label) = head.rsplit_once(": ")?;
        let (severity, code) = label.split_once('[')?;
        let mut parts = position.rsplitn(3, ':').skip(1);
        let (number, path) = (parts.next()?.parse().ok()?, parts.next()?);
        let place = Place { file: path.rsplit('/').next()?.to_owned(), line: number };
        let is_error = severity == "error";
        // With M3_RUNTIME set, the library's warnings show too. They are not the case's.
        (is_error || Path::new(path).is_relative()).then_some(Self { is_error, place, code, line })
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
    fn warnings_count_once_one_is_marked() {
        let stderr = "A.m3:1:1: warning[a]: m\nA.m3:2:1: warning[a]: m";
        assert!(markers("").complaints(stderr).is_empty());
        assert_eq!(markers("(* WARNING a *)").complaints(stderr), ["unexpected: A.m3:2:1: warning[a]: m"]);
    }

    #[test]
    fn a_trap_needs_the_whole_line_number() {
        assert!(markers("(* TRAP *)").names_trap("at A.m3:1\n"));
        assert!(!markers("(* TRAP *)").names_trap("at A.m3:12\n"));
    }
}
