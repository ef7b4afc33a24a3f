//! Builds one program and its twins, and runs them by turns.

use std::io;
use std::path::Path;
use std::process::Command;

use m3_testsuite::bench::{Cost, median};

use crate::Options;

/// What a program measures. The twins in its folder tell.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Kind {
    Compute,
    /// It has twins in Go and Java too.
    Allocation,
    /// Its twin is in C++.
    Raising,
}

#[derive(Clone, Copy)]
pub struct Score {
    pub language: &'static str,
    /// Its time against the peer's: the median over the rounds, so that a slow spell of the machine cancels out.
    pub ratio: f64,
    pub peak_megabytes: f64,
}

pub struct Race {
    pub name: String,
    pub kind: Kind,
    /// The twin in C or C++.
    pub peer: Score,
    pub ours: Score,
    pub others: Vec<Score>,
}

impl Race {
    /// Fails unless all print the same.
    pub fn run(folder: &Path, name: String, options: &Options) -> io::Result<Self> {
        let kind = match (folder.join("twin.cpp").exists(), folder.join("twin.go").exists()) {
            (true, _) => Kind::Raising,
            (_, true) => Kind::Allocation,
            _ => Kind::Compute,
        };
        let scratch = tempfile::tempdir()?;
        let mut programs = build(folder, kind, scratch.path(), options)?;
        let (mut costs, mut expected) = (vec![Vec::new(); programs.len()], None);
        for _ in 0..options.runs {
            for ((language, command), costs) in programs.iter_mut().zip(&mut costs) {
                let (cost, output) = Cost::of(command.current_dir(&scratch))?;
                if *expected.get_or_insert_with(|| output.clone()) != output {
                    return Err(io::Error::other(format!("{name} prints something else in {language}")));
                }
                costs.push(cost);
            }
        }
        let score = |(&(language, _), own): (&(_, Command), &Vec<Cost>)| Score {
            language,
            ratio: median(own.iter().zip(&costs[0]).map(|(own, peer)| own.seconds / peer.seconds)),
            peak_megabytes: Cost::median(own).peak_megabytes,
        };
        let scores: Vec<_> = programs.iter().zip(&costs).map(score).collect();
        Ok(Self { name, kind, peer: scores[0], ours: scores[1], others: scores[2..].into() })
    }
}

/// The commands that run the programs, each with its language: the peer, then ours, then any others.
fn build(folder: &Path, kind: Kind, scratch: &Path, options: &Options) -> io::Result<Vec<(&'static str, Command)>> {
    let (language, compiler, source) =
        if kind == Kind::Raising { ("C++", &options.cxx, "twin.cpp") } else { ("C", &options.cc, "twin.c") };
    let [peer, ours, go] = ["peer", "ours", "go"].map(|name| scratch.join(name));
    Cost::of(Command::new(compiler).arg(folder.join(source)).args(["-O2", "-pthread", "-lm", "-o"]).arg(&peer))?;
    let flags = options.flags.split_whitespace();
    Cost::of(Command::new(&options.m3).args(["build", "-q"]).arg(folder).args(flags).arg("-o").arg(&ours))?;
    let mut programs = vec![(language, Command::new(peer)), ("Modula-3", Command::new(ours))];
    if kind == Kind::Allocation {
        Cost::of(Command::new("go").args(["build", "-o"]).arg(&go).arg(folder.join("twin.go")))?;
        Cost::of(Command::new("javac").arg("-d").arg(scratch).arg(folder.join("Twin.java")))?;
        let mut java = Command::new("java");
        java.arg("-cp").arg(scratch).arg("Twin");
        programs.extend([("Go", Command::new(go)), ("Java", java)]);
    }
    Ok(programs)
}

/// The geometric mean of our ratios.
pub fn mean(races: &[&Race]) -> f64 {
    (races.iter().map(|race| race.ours.ratio.ln()).sum::<f64>() / races.len() as f64).exp()
}

/// The races of each kind that has any.
pub fn by_kind(races: &[Race]) -> impl Iterator<Item = (Kind, Vec<&Race>)> {
    let of_kind = |kind| (kind, races.iter().filter(|race| race.kind == kind).collect::<Vec<_>>());
    [Kind::Compute, Kind::Allocation, Kind::Raising].map(of_kind).into_iter().filter(|(_, races)| !races.is_empty())
}

impl Kind {
    pub fn title(self) -> &'static str {
        match self {
            Self::Compute => "Compute",
            Self::Allocation => "Allocation-heavy",
            Self::Raising => "Raising exceptions",
        }
    }
}
