//! Compiling C: the user's, and the library's thin layer over the operating system.

use std::ffi::OsString;
use std::fs;
use std::path::{Path, PathBuf};
use std::time::SystemTime;

use m3_backend::Options;

use super::toolchain::{self, LENIENCE, joined};
use super::{Native, Toolchain, depfile, environment, includes};
use crate::Session;
use crate::cache::{Dependencies, Key, KeyBuilder, Product};
use crate::failure::{Failure, IoContext, Result};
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
        let in_scratch = |name| files::absolute(&scratch.path().join(name));
        let (object, rule) = (in_scratch("out.o")?, in_scratch("out.d")?);
        let mut command = self.toolchain.compiler();
        // A user's C is compiled in the user's folder, where relative paths in it and in the environment start.
        if let CSource::Library(source) = source {
            for (path, bytes) in self.session.library.c.inputs(source) {
                files::replace(&scratch.path().join(path), bytes, Mode::Data).doing("write in", scratch.path())?;
            }
            environment::drop_relative_header_folders(command.current_dir(&scratch));
        }
        command.args(self.flags(source)).args(language).arg(source.path()).arg("-o").arg(&object);
        // The folder's name must not reach the debugging information. GCC must not translate its search path.
        command.env("PWD", "/proc/self/cwd").env("LANGUAGE", "en");
        let is_preprocessed = !has_extension(source.path(), &["s"]);
        if is_preprocessed {
            command.args([includes::SHOW_SEARCH_PATH, "-MD", "-MT", "out.o", "-MF"]).arg(&rule);
        }
        let task = format!("compiling {}", files::name_of(source.path()));
        let mut outcome = toolchain::run(&mut command, task, &self.session.reporter);
        let folders = match &mut outcome {
            Ok(output) | Err(Failure::ToolFailed { output, .. }) => includes::take_search_path(output),
            Err(_) => Vec::new(),
        };
        let messages = outcome?;
        let listed = if is_preprocessed { depfile::paths(&rule) } else { Some(vec![source.path().to_owned()]) };
        let dependencies =
            listed.map_or_else(Dependencies::uncertain, |listed| self.dependencies(source, listed, folders, start));
        let product = Product { contents: fs::read(&object).doing("read", &object)?, messages, dependencies };
        self.session.cache.put_product(key, &product);
        Ok(product)
    }

    fn dependencies(
        &self,
        source: CSource,
        mut listed: Vec<PathBuf>,
        mut folders: Vec<PathBuf>,
        start: SystemTime,
    ) -> Dependencies {
        match source {
            // Its key covers what is in the scratch folder.
            CSource::Library(_) => listed.retain(|path| path.is_absolute()),
            CSource::User(_) => folders.extend(self.native.header_folders.iter().cloned()),
        }
        includes::dependencies(listed, &folders, start)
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
        let inputs = match source {
            CSource::Library(path) => Some(self.session.library.c.source_key(path)),
            CSource::User(_) => None,
        };
        let key = KeyBuilder::new("C object").value((source.path(), self.flags(source)));
        key.keys([self.toolchain.compiler_key]).keys(inputs).finish()
    }
}
