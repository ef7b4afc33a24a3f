//! Compiling C: the user's, and the library's thin layer over the operating system.

use std::ffi::OsString;
use std::fs;
use std::path::Path;
use std::time::SystemTime;

use m3_backend::Options;

use super::toolchain::{self, LENIENCE, joined};
use super::{Native, Toolchain, depfile};
use crate::Session;
use crate::cache::{Dependencies, Key, KeyBuilder, Product};
use crate::failure::{IoContext, Result};
use crate::files::{self, Mode, has_extension};

/// Exceptions pass through C frames, and the linker drops unused functions.
const FLAGS: [&str; 5] = ["-c", "-fPIC", "-fasynchronous-unwind-tables", "-ffunction-sections", "-fdata-sections"];

/// Offsets in files and times have 64 bits on every target. A user's C keeps the system's defaults, and so its ABI.
const LIBRARY_FLAGS: [&str; 3] = ["-O2", "-D_FILE_OFFSET_BITS=64", "-D_TIME_BITS=64"];

#[derive(Clone, Copy)]
pub enum CSource<'a> {
    /// With a path below the library's folder.
    Library(&'a Path),
    User(&'a Path),
}

impl CSource<'_> {
    pub fn path(&self) -> &Path {
        let (Self::Library(path) | Self::User(path)) = self;
        path
    }
}

pub struct CCompiler<'a> {
    pub session: &'a Session,
    pub toolchain: &'a Toolchain,
    pub native: &'a Native,
    pub options: &'a Options,
}

impl CCompiler<'_> {
    /// The cached object, or why there is none.
    pub fn cached(&self, source: CSource) -> Result<Product, String> {
        let product = self.session.cache.get_product(self.key(source)).ok_or("it is not in the cache")?;
        match product.dependencies.changed() {
            Some(path) => Err(format!("{} changed", path.display())),
            None => Ok(product),
        }
    }

    /// CM3 compiles `.c` files as C++, so some packages' are no longer C.
    pub fn compile(&self, source: CSource) -> Result<Product> {
        self.compile_as(source, &[]).or_else(|failure| match source {
            CSource::User(path) if has_extension(path, &["c"]) => {
                self.compile_as(source, &["-x", "c++"]).map_err(|_| failure)
            }
            _ => Err(failure),
        })
    }

    fn compile_as(&self, source: CSource, language: &[&str]) -> Result<Product> {
        let (start, scratch, key) = (SystemTime::now(), files::scratch()?, self.key(source));
        if let CSource::Library(source) = source {
            for (path, bytes) in self.session.library.c.inputs(source) {
                files::replace(&scratch.path().join(path), bytes, Mode::Data).doing("write in", scratch.path())?;
            }
        }
        let mut command = self.toolchain.compiler();
        command.current_dir(&scratch).args(self.flags(source)).args(language).arg(source.path()).args(["-o", "out.o"]);
        // The scratch folder's random name must not reach the debugging information.
        command.env("PWD", "/proc/self/cwd");
        // Plain assembly language is not preprocessed, so it has no other dependencies.
        let is_preprocessed = !has_extension(source.path(), &["s"]);
        if is_preprocessed {
            command.args(["-MD", "-MF", "out.d"]);
        }
        let messages = toolchain::run(
            &mut command,
            format!("compiling {}", files::name_of(source.path())),
            &self.session.reporter,
        )?;
        let dependencies = match is_preprocessed {
            true => depfile::read(&scratch.path().join("out.d"), start),
            false => Dependencies::new([source.path().to_owned()], start),
        };
        let object = scratch.path().join("out.o");
        let product = Product { contents: fs::read(&object).doing("read", &object)?, messages, dependencies };
        self.session.cache.put_product(key, &product);
        Ok(product)
    }

    /// The object for C of our own that includes only standard headers.
    pub fn compile_text(&self, text: &str) -> Result<Vec<u8>> {
        let scratch = files::scratch()?;
        fs::write(scratch.path().join("header.c"), text).doing("write in", scratch.path())?;
        let mut command = self.toolchain.compiler();
        command.current_dir(&scratch).args(FLAGS).args(["-O2", "-fno-strict-aliasing", "header.c", "-o", "out.o"]);
        let messages = toolchain::run(&mut command, "compiling the header".into(), &self.session.reporter)?;
        self.session.reporter.warning("tool-output", &messages);
        let object = scratch.path().join("out.o");
        fs::read(&object).doing("read", &object)
    }

    fn flags(&self, source: CSource) -> Vec<OsString> {
        let mut flags: Vec<OsString> = FLAGS.map(Into::into).into();
        // valgrind 3.19 cannot read clang's DWARF 5.
        flags.extend(self.options.debug_info.then(|| "-gdwarf-4".into()));
        match source {
            CSource::Library(_) => flags.extend(LIBRARY_FLAGS.map(Into::into)),
            CSource::User(path) => {
                flags.extend(LENIENCE.map(Into::into).into_iter().chain([format!("-{:?}", self.options.level).into()]));
                flags.extend(self.native.header_folders.iter().map(|folder| joined("-I", folder)));
                // Keeps the folder out of __FILE__, so that the program does not depend on where it was built.
                flags.push(format!("-fmacro-prefix-map={}/=", files::folder_of(path).display()).into());
            }
        }
        flags
    }

    fn key(&self, source: CSource) -> Key {
        let surroundings = match source {
            CSource::Library(path) => self.session.library.c.source_key(path),
            CSource::User(_) => self.native.header_key(),
        };
        KeyBuilder::new("C")
            .value((source.path(), self.flags(source)))
            .keys([self.toolchain.key, surroundings])
            .finish()
    }
}
