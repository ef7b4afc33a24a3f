//! What a program's last build looked like. It serves only to tell the user why a module is compiled again.

use m3_backend::Part;
use m3_frontend::hir::{Unit, UnitKind};
use rustc_hash::FxHashMap;
use serde::{Deserialize, Serialize};

use super::Checked;
use crate::cache::{Cache, Key, KeyBuilder};
use crate::failure::Result;
use crate::files;
use crate::units::{self, Project};

pub struct History {
    before: Snapshot,
    now: Snapshot,
}

#[derive(Default, Serialize, Deserialize)]
struct Snapshot {
    options: String,
    /// The user's units, by file name.
    units: FxHashMap<String, State>,
}

#[derive(Serialize, Deserialize)]
struct State {
    source: String,
    key: String,
    #[serde(skip)]
    interfaces: Vec<String>,
}

impl History {
    pub fn update(cache: &Cache, project: &Project, checked: &Checked, options: Key) -> Result<Self> {
        let Checked { world, sources, inputs, .. } = checked;
        let state = |(id, unit): (_, &Unit)| {
            let source = blake3::hash(sources.file(unit.span.file).text.as_bytes()).to_string();
            let uses = units::uses(&inputs[unit.span.file.0 as usize].ast);
            let interfaces = uses.map(|(kind, name)| format!("{}.{}", name.name, kind.extension())).collect();
            (file_name(unit), State { source, key: world.cache_key(id).to_string(), interfaces })
        };
        let units = world.program.units.iter().filter(|(_, unit)| !unit.is_library).map(state).collect();
        let now = Snapshot { options: options.to_string(), units };
        let key = KeyBuilder::new("history")
            .value(project.files.first().map(|file| files::absolute(&file.path)).transpose()?)
            .finish();
        let before = cache.get(key).and_then(|json| serde_json::from_slice(&json).ok()).unwrap_or_default();
        cache.put(key, &serde_json::to_vec(&now).expect("strings serialize"));
        Ok(Self { before, now })
    }

    /// Why the part's object is not in the cache.
    pub fn reason(&self, checked: &Checked, part: Part) -> String {
        let unit = match part {
            Part::Module(unit) => Some(&checked.world.program.units[unit]).filter(|unit| !unit.is_library),
            Part::Program | Part::Whole { .. } => None,
        };
        unit.and_then(|unit| self.change(&file_name(unit))).unwrap_or_else(|| "it is not in the cache".into())
    }

    fn change(&self, module: &str) -> Option<String> {
        let states = |name: &str| self.before.units.get(name).zip(self.now.units.get(name));
        let (before, mut now) = states(module)?;
        if before.source != now.source {
            return Some("its source changed".into());
        } else if self.before.options != self.now.options {
            return Some("the options or the compiler changed".into());
        } else if before.key == now.key {
            return None;
        }
        // Follows the change of key down to the interface where it starts.
        let mut culprit = module;
        let with_new_key = |name| states(name).filter(|(before, now)| before.key != now.key).map(|pair| (name, pair));
        while let Some((name, (before, below))) = now.interfaces.iter().map(String::as_str).find_map(with_new_key) {
            if before.source != below.source {
                return Some(format!("{name} changed"));
            }
            (culprit, now) = (name, below);
        }
        Some(format!("a hidden representation, a generic or a library interface behind {culprit} changed"))
    }
}

fn file_name(unit: &Unit) -> String {
    format!("{}.{}", unit.name, if unit.kind == UnitKind::Module { "m3" } else { "i3" })
}
