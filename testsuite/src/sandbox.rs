//! A temporary folder in which a test plays the user.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use tempfile::TempDir;
use walkdir::WalkDir;

use crate::Outcome;

/// Its methods panic if the machine lets them down, which fails the test.
pub struct Sandbox {
    m3: PathBuf,
    cache: PathBuf,
    folder: PathBuf,
    _scratch: TempDir,
}

impl Sandbox {
    pub fn new(m3: &Path, cache: &Path) -> Self {
        let scratch = tempfile::tempdir().expect("a temporary folder");
        let folder = scratch.path().canonicalize().expect("a temporary folder").join("work");
        fs::create_dir(&folder).expect("a temporary folder");
        Self { m3: m3.to_owned(), cache: cache.to_owned(), folder, _scratch: scratch }
    }

    /// Starts from an empty cache that nothing else uses.
    pub fn with_own_cache(self) -> Self {
        Self { cache: self.outside("cache"), ..self }
    }

    /// Starts from a private copy of the cache.
    pub fn with_copy_of_cache(self) -> Self {
        self.copy_to(&self.cache, &self.outside("cache"));
        self.with_own_cache()
    }

    pub fn cache(&self) -> &Path {
        &self.cache
    }

    pub fn path(&self, name: impl AsRef<Path>) -> PathBuf {
        self.folder.join(name)
    }

    /// A temporary path that is not in the working folder.
    pub fn outside(&self, name: &str) -> PathBuf {
        self.folder.with_file_name(name)
    }

    pub fn write(&self, name: impl AsRef<Path>, contents: impl AsRef<[u8]>) -> &Self {
        let path = self.path(name);
        fs::create_dir_all(path.parent().expect("a file's path")).expect("a writable folder");
        fs::write(path, contents).expect("a writable file");
        self
    }

    #[track_caller]
    pub fn read(&self, name: impl AsRef<Path>) -> Vec<u8> {
        fs::read(self.path(name)).expect("a readable file")
    }

    /// Copies in all the files below `folder`.
    pub fn copy(&self, folder: &Path) -> &Self {
        self.copy_to(folder, &self.folder);
        self
    }

    /// Likewise, to a folder that need not be the working one.
    pub fn copy_to(&self, folder: &Path, destination: &Path) {
        for entry in WalkDir::new(folder) {
            let path = entry.expect("a readable folder").into_path();
            if path.is_file() {
                let copy = destination.join(path.strip_prefix(folder).expect("a path below"));
                self.write(copy, fs::read(&path).expect("a readable file"));
            }
        }
    }

    /// `program`, set to run in the working folder, free of the developer's own settings.
    pub fn command(&self, program: impl AsRef<Path>) -> Command {
        let mut command = Command::new(program.as_ref());
        command.current_dir(&self.folder).env("M3_CACHE", &self.cache).env("M3_HOME", self.outside("home"));
        for name in ["M3_PATH", "M3_CACHE_LIMIT", "M3_NESTED_BUILD", "NO_COLOR", "CLICOLOR_FORCE"] {
            command.env_remove(name);
        }
        command
    }

    pub fn m3_command(&self) -> Command {
        self.command(&self.m3)
    }

    /// Runs `m3` with the space-separated `arguments`.
    pub fn m3(&self, arguments: &str) -> Outcome {
        self.m3_with(&[], arguments)
    }

    pub fn m3_with(&self, environment: &[(&str, &str)], arguments: &str) -> Outcome {
        let mut command = self.m3_command();
        command.envs(environment.iter().copied()).args(arguments.split_whitespace());
        Outcome::of(&mut command, b"").expect("m3 runs")
    }

    /// Runs a program in the working folder.
    #[track_caller]
    pub fn run(&self, program: impl AsRef<Path>) -> Outcome {
        Outcome::of(&mut self.command(self.path(program)), b"").expect("the program runs")
    }
}
