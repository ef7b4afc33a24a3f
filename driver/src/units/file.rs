//! A file that may be part of a program.

use std::borrow::Cow;
use std::path::{Path, PathBuf};
use std::sync::OnceLock;
use std::{io, iter};

use m3_frontend::Name;
use m3_frontend::source::{FileId, SourceFile};
use m3_frontend::syntax::ast::UnitKind;
use m3_frontend::syntax::parse_header;

use crate::cache::{Key, KeyBuilder};
use crate::failure::{IoContext, Result};
use crate::files;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum FileKind {
    Interface,
    Module,
    GenericInterface,
    GenericModule,
}

impl FileKind {
    pub fn of(path: &Path) -> Option<Self> {
        let all = [Self::Interface, Self::Module, Self::GenericInterface, Self::GenericModule];
        let extension = path.extension()?;
        all.into_iter().find(|kind| extension == kind.extension())
    }

    pub fn generic(kind: UnitKind) -> Self {
        match kind {
            UnitKind::Interface => Self::GenericInterface,
            UnitKind::Module => Self::GenericModule,
        }
    }

    pub fn extension(self) -> &'static str {
        match self {
            Self::Interface => "i3",
            Self::Module => "m3",
            Self::GenericInterface => "ig",
            Self::GenericModule => "mg",
        }
    }
}

/// It is read at most once, so a build that hashes it and then parses it sees the same bytes.
#[derive(Debug)]
pub struct UnitFile {
    /// As messages show it.
    pub path: PathBuf,
    pub kind: FileKind,
    /// The file's name without its extension.
    pub name: Name,
    /// None unless it is a package's.
    pub owner: Option<Owner>,
    bytes: OnceLock<io::Result<Cow<'static, [u8]>>>,
    heading: OnceLock<Heading>,
}

#[derive(Clone, Copy, Debug)]
pub struct Owner {
    pub package: Name,
    /// As opposed to the package being built.
    pub is_imported: bool,
    pub is_hidden: bool,
}

/// What a module's first line says, or if that is broken, what its file's name suggests.
#[derive(Debug)]
pub struct Heading {
    pub name: Name,
    pub exports: Vec<Name>,
}

impl UnitFile {
    /// None unless the path has a unit's extension.
    pub fn new(path: PathBuf) -> Option<Self> {
        let (kind, name) = (FileKind::of(&path)?, Name::from(&*path.file_stem()?.to_string_lossy()));
        Some(Self { path, kind, name, owner: None, bytes: OnceLock::new(), heading: OnceLock::new() })
    }

    pub fn owned_by(self, owner: Owner) -> Self {
        Self { owner: Some(owner), ..self }
    }

    pub fn with_contents(self, bytes: impl Into<Cow<'static, [u8]>>) -> Self {
        Self { bytes: OnceLock::from(Ok(bytes.into())), ..self }
    }

    pub fn bytes(&self) -> Result<&[u8]> {
        let bytes = self.bytes.get_or_init(|| files::read_source(&self.path).map(Cow::Owned)).as_deref();
        bytes.map_err(|error| io::Error::new(error.kind(), error.to_string())).doing("read", &self.path)
    }

    pub fn decode(&self) -> Result<SourceFile> {
        Ok(SourceFile::decode(self.path.display().to_string(), self.bytes()?))
    }

    pub fn heading(&self) -> &Heading {
        let parse = |bytes| parse_header(FileId(0), &SourceFile::decode(String::new(), with_heading(bytes)));
        self.heading.get_or_init(|| match self.bytes().ok().and_then(parse) {
            Some(header) => {
                let exports = header.exports.iter().map(|interface| interface.name).collect();
                Heading { name: header.name.name, exports }
            }
            None => Heading { name: self.name, exports: iter::once(self.name).collect() },
        })
    }

    /// Covers all about it.
    pub fn key(&self) -> Key {
        let key = KeyBuilder::new("file").bytes(self.path.as_os_str().as_encoded_bytes()).value(self.owner);
        self.bytes().into_iter().fold(key, KeyBuilder::bytes).finish()
    }
}

/// Up to the first semicolon, unless a comment, a pragma or a wide encoding might mislead. Every module's heading is read.
fn with_heading(bytes: &[u8]) -> &[u8] {
    match bytes.iter().position(|byte| matches!(byte, b';' | b'*' | b'/' | 0)) {
        Some(end) if bytes[end] == b';' => &bytes[..=end],
        _ => bytes,
    }
}
