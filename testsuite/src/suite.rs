//! Finding the cases below a folder, and making a test of each way to build them.

use std::path::{Path, PathBuf};

use libtest_mimic::Trial;
use walkdir::WalkDir;

use crate::Sandbox;
use crate::case::{self, Case, Settings};
use crate::variant::{Candidate, Rota};

pub struct Suite {
    pub m3: PathBuf,
    pub cache: PathBuf,
    pub rotas: Vec<Rota>,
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
                let candidate = Candidate { name: &name, settings: &settings, folder: &path };
                let variants = self.rotas.iter().flat_map(|rota| rota.variants_for(&candidate));
                trials.extend(variants.cloned().map(|variant| {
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
