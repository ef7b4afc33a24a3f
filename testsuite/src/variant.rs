//! The ways to build and run a case, and which cases get which.

use std::fs;
use std::path::Path;

use walkdir::WalkDir;

use crate::case::Settings;

/// One way to build and run the cases that have an `expected.out`.
#[derive(Clone, Default)]
pub struct Variant {
    pub flags: Vec<String>,
    /// The command that runs the program, such as an emulator and its arguments.
    pub launcher: Vec<String>,
    /// Whether to run the program a second time, with the collector in its stress mode.
    pub stresses_collector: bool,
}

impl Variant {
    pub fn new(flags: &str) -> Self {
        Self { flags: flags.split_whitespace().map(Into::into).collect(), ..Self::default() }
    }

    pub fn stressed(flags: &str) -> Self {
        Self { stresses_collector: true, ..Self::new(flags) }
    }
}

/// Variants that share the cases among them. A case's name decides its turn, so adding one moves no other.
pub struct Rota {
    pub variants: Vec<Variant>,
    /// One case in so many gets one of the variants.
    pub one_in: usize,
    /// Whether a case that depends on the machine gets them all.
    pub spans_machines: bool,
}

pub struct Candidate<'a> {
    pub name: &'a str,
    pub folder: &'a Path,
    pub settings: &'a Settings,
}

impl Rota {
    pub fn always(variant: Variant) -> Self {
        Self { variants: vec![variant], one_in: 1, spans_machines: false }
    }

    pub fn standard() -> Vec<Self> {
        vec![Self::always(Variant::new("-O0")), Self::always(Variant::stressed("-O2"))]
    }

    pub(crate) fn variants_for(&self, case: &Candidate) -> Vec<&Variant> {
        let suits = |variant: &&Variant| !variant.flags.iter().any(|flag| case.settings.not_for.contains(flag));
        let suitable: Vec<_> = self.variants.iter().filter(suits).collect();
        if suitable.is_empty() || case.settings.every_variant || self.spans_machines && case.depends_on_machine() {
            return suitable;
        }
        // The flags count too, or all rotas would pick the same cases.
        let key = suitable[0].flags.concat() + case.name;
        let hash = key.bytes().fold(0, |hash, byte| (hash * 31 + usize::from(byte)) % 1_000_003);
        suitable.get(hash % (self.one_in * suitable.len())).into_iter().copied().collect()
    }
}

/// What gives away a source's dependence on the machine, once its spaces are gone.
const SIGNS_OF_DEPENDENCE: [&[&str]; 4] = [
    // Word size
    &["BITSIZE", "BYTESIZE", "ADRSIZE", "Word.", "FIRST(INTEGER)", "LAST(INTEGER)", "LAST(CARDINAL)", "LONGINT"],
    // Byte order
    &["BITS", "Pickle"],
    // The C ABI, and what else unsafe code can see
    &["EXTERNAL", "UNSAFE"],
    // The registers, stacks and signals that the collector deals with
    &["RTCollector", "WeakRef", "Thread.Fork", "Coroutine"],
];

impl Candidate<'_> {
    fn depends_on_machine(&self) -> bool {
        let files = WalkDir::new(self.folder).into_iter().filter_map(|entry| fs::read(entry.ok()?.path()).ok());
        let mut texts = files.map(|bytes| String::from_utf8_lossy(&bytes).replace(' ', ""));
        let has_sign = |text: String| SIGNS_OF_DEPENDENCE.into_iter().flatten().any(|sign| text.contains(sign));
        self.settings.machine_dependent || texts.any(has_sign)
    }
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeSet;
    use std::fs;

    use super::{Candidate, Rota, Variant};

    /// The variants that each of 600 cases with this source and `case.toml` gets, as in `"ac"`.
    fn choices(one_in: usize, source: &str, settings: &str) -> Vec<String> {
        let rota = Rota { variants: ["a", "b", "c"].map(Variant::new).into(), one_in, spans_machines: true };
        let (folder, settings) = (tempfile::tempdir().unwrap(), toml::from_str(settings).unwrap());
        fs::write(folder.path().join("Main.m3"), source).unwrap();
        let choose = |number| {
            let case = Candidate { name: &format!("case-{number}"), folder: folder.path(), settings: &settings };
            rota.variants_for(&case).iter().map(|variant| variant.flags.concat()).collect()
        };
        (0..600).map(choose).collect()
    }

    fn distinct(choices: Vec<String>) -> Vec<String> {
        BTreeSet::from_iter(choices).into_iter().collect()
    }

    #[test]
    fn each_case_gets_one_variant_that_suits_it() {
        assert_eq!(distinct(choices(1, "", "")), ["a", "b", "c"]);
        assert_eq!(distinct(choices(1, "", "not-for = ['a']")), ["b", "c"]);
        assert_eq!(distinct(choices(1, "", "not-for = ['a', 'b', 'c']")), [""]);
    }

    #[test]
    fn a_sample_takes_about_its_share() {
        let taken = choices(10, "", "").concat().len();
        assert!((40..80).contains(&taken), "{taken}");
    }

    #[test]
    fn a_case_that_depends_on_the_machine_gets_all_that_suit_it() {
        assert_eq!(distinct(choices(1, "LAST (INTEGER)", "")), ["abc"]);
        assert_eq!(distinct(choices(1, "", "machine-dependent = true\nnot-for = ['b']")), ["ac"]);
        assert_eq!(distinct(choices(10, "", "every-variant = true")), ["abc"]);
    }
}
