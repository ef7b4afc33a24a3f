//! Finding the cases below a folder, and making a test of each way to build them.

use std::path::{Path, PathBuf};

use libtest_mimic::Trial;
use walkdir::WalkDir;

use crate::Sandbox;
use crate::case::{self, Case, Settings};

/// One way to build and run the cases that have an `expected.out`.
#[derive(Clone, Default)]
pub struct Variant {
    pub flags: Vec<String>,
    /// The command that runs the program, such as an emulator and its arguments.
    pub launcher: Vec<String>,
    /// Whether to run the program a second time, with the collector in its stress mode.
    pub stresses_collector: bool,
    /// For a variant that is too slow to apply to every case.
    pub sample: Option<Sample>,
}

/// The cases whose names hash to `remainder`, and those that ask to be in every variant.
#[derive(Clone, Copy)]
pub struct Sample {
    pub one_in: u32,
    pub remainder: u32,
}

impl Sample {
    fn holds(self, name: &str) -> bool {
        name.bytes().fold(0, |hash: u32, byte| (hash * 31 + u32::from(byte)) % 1_000_003) % self.one_in
            == self.remainder
    }
}

impl Variant {
    pub fn new(flags: &str) -> Self {
        Self { flags: flags.split_whitespace().map(Into::into).collect(), ..Self::default() }
    }

    pub fn standard() -> Vec<Self> {
        vec![Self::new("-O0"), Self { stresses_collector: true, ..Self::new("-O2") }]
    }
}

pub struct Suite {
    pub m3: PathBuf,
    pub cache: PathBuf,
    pub variants: Vec<Variant>,
}

impl Suite {
    /// The tests of the cases below `folder`, named like `cases/language/run-sets -O2`.
    ///
    /// # Panics
    /// If the folder cannot be read.
    pub fn trials(&self, folder: &Path) -> Vec<Trial> {
        let mut trials = Vec::new();
        let mut entries = WalkDir::new(folder).sort_by_file_name().into_iter();
        while let Some(entry) = entries.next() {
            let path = entry.expect("a readable folder of cases").into_path();
            if !case::is_case(&path) {
                continue;
            }
            entries.skip_current_dir();
            let name = path.strip_prefix(folder.parent().unwrap_or(folder)).unwrap_or(&path).display().to_string();
            let loader = || {
                let (path, m3, cache) = (path.clone(), self.m3.clone(), self.cache.clone());
                move || Case::load(&path, Sandbox::new(&m3, &cache))
            };
            if case::runs(&path) {
                // A case with faulty settings gets tests, which fail.
                let settings = Settings::of(&path).unwrap_or_default();
                let applies = |variant: &&Variant| {
                    let is_sampled = settings.every_variant || variant.sample.is_none_or(|sample| sample.holds(&name));
                    is_sampled && !variant.flags.iter().any(|flag| settings.not_for.contains(flag))
                };
                trials.extend(self.variants.iter().filter(applies).cloned().map(|variant| {
                    let (load, name) = (loader(), format!("{name} {}", variant.flags.join(" ")));
                    Trial::test(name, move || load()?.build_and_run(&variant))
                }));
            } else {
                let load = loader();
                trials.push(Trial::test(name, move || load()?.check()));
            }
        }
        trials
    }
}
