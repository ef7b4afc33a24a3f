//! Trying programs against a compiler, and making cases of those that fail.
//!
//! Most of a small program's build goes to the runtime and the linker. So a batch of programs is linked into one
//! executable, which runs once for each. A program is built alone only after it has failed. Programs with views are
//! kept apart from the others, since one pun makes the compiler promise LLVM less about a whole executable.

use std::path::{Path, PathBuf};
use std::{fmt, fs, io};

use super::print::{self, Files};
use super::target::Target;
use super::tree::Program;
use super::{generate, interpret, shrink};
use crate::{Outcome, Sandbox};

/// From the cheapest to build.
pub const LEVELS: [&str; 3] = ["-O0", "-O2", "--release"];
/// A program takes milliseconds, unless it is compiled into an endless loop.
const PATIENCE_SECONDS: &str = "20";

pub struct Search {
    pub m3: PathBuf,
    pub cache: PathBuf,
    pub target: Target,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Symptom {
    /// With the compiler's status and the start of its complaint, less the digits, which change as the program shrinks.
    BuildFails(String),
    /// It prints something else, crashes or hangs.
    RunsWrongly,
    /// Likewise, but only with the collector in its stress mode.
    RunsWronglyUnderStress,
}

pub struct Failure {
    /// The first at which it fails.
    pub level: &'static str,
    pub symptom: Symptom,
    /// What it takes to fail: one program, unless that fails only among others. The first is the one that is run.
    programs: Vec<Program>,
}

/// A program, and what it must print.
type Trial<'p> = (&'p Program, &'p str);

impl Search {
    /// Builds the seeds' programs at each of `levels`, and runs them under stress.
    ///
    /// # Panics
    /// If the generator makes an invalid program, or the machine cannot run a command.
    pub fn failures(&self, seeds: impl IntoIterator<Item = u64>, levels: &[&'static str]) -> Vec<Failure> {
        let programs: Vec<_> = seeds.into_iter().map(|seed| generate::program(seed, self.target)).collect();
        let outputs: Vec<_> = programs.iter().map(expected_output).collect();
        let trials = programs.iter().zip(outputs.iter().map(String::as_str));
        let batches: (Vec<_>, Vec<_>) = trials.partition(|(program, _)| print::has_views(program));
        let mut failures = Vec::new();
        for mut trials in <[_; 2]>::from(batches) {
            for level in levels {
                failures.extend(self.try_batch(&trials, level));
                trials.retain(|(program, _)| failures.iter().all(|failure: &Failure| failure.seed() != program.seed));
            }
        }
        failures.sort_by_key(Failure::seed);
        failures
    }

    /// The smallest program that could be found to fail at the same level, in the same way.
    pub fn shrink(&self, failure: Failure) -> Failure {
        let [program] = failure.programs.as_slice() else { return failure };
        let fails_alike = |program: &Program, output: &str| {
            self.try_alone((program, output), failure.level).as_ref() == Some(&failure.symptom)
        };
        Failure { programs: vec![shrink::shrink(program.clone(), fails_alike)], ..failure }
    }

    fn try_batch(&self, trials: &[Trial], level: &'static str) -> Vec<Failure> {
        let programs: Vec<_> = trials.iter().map(|(program, _)| *program).collect();
        let alone = |trial: Trial| {
            self.try_alone(trial, level).map(|symptom| Failure { level, symptom, programs: vec![trial.0.clone()] })
        };
        let together = |first: usize, symptom| {
            let mut programs: Vec<_> = programs.iter().copied().cloned().collect();
            programs.rotate_left(first);
            Failure { level, symptom, programs }
        };
        if trials.len() <= 1 {
            return trials.iter().copied().filter_map(alone).collect();
        }
        match self.build(&print::batch(&programs), level) {
            Ok(sandbox) => (trials.iter().enumerate())
                .filter_map(|(position, &(program, output))| {
                    let symptom = self.run(&sandbox, Some(print::argument(program)), output)?;
                    Some(alone((program, output)).unwrap_or_else(|| together(position, symptom)))
                })
                .collect(),
            Err(symptom) => {
                let halves = trials.chunks(trials.len().div_ceil(2));
                let mut failures: Vec<_> = halves.flat_map(|half| self.try_batch(half, level)).collect();
                if !failures.iter().any(|failure| matches!(failure.symptom, Symptom::BuildFails(_))) {
                    failures.push(together(0, symptom));
                }
                failures
            }
        }
    }

    fn try_alone(&self, (program, output): Trial, level: &str) -> Option<Symptom> {
        self.build(&print::program(program), level).map_or_else(Some, |sandbox| self.run(&sandbox, None, output))
    }

    fn build(&self, files: &Files, level: &str) -> Result<Sandbox, Symptom> {
        let sandbox = Sandbox::new(&self.m3, &self.cache);
        for (name, text) in files {
            sandbox.write(name, text);
        }
        let mut command = sandbox.m3_command();
        command.args(["build", "-q", "-w", "-j1", "--verify-ir", "--message-format", "short", level]);
        if self.target != Target::host() {
            command.args(["--static", "--target", self.target.name]);
        }
        let complaint = match Outcome::of(command.arg("-o").arg(sandbox.outside("program")), b"") {
            Ok(outcome) if outcome.status.success() => return Ok(sandbox),
            Ok(outcome) => format!(
                "{}: {}",
                outcome.status,
                outcome.stderr.trim().lines().next().unwrap_or_default().replace(|c: char| c.is_ascii_digit(), "")
            ),
            Err(error) => error.to_string(),
        };
        Err(Symptom::BuildFails(complaint))
    }

    fn run(&self, sandbox: &Sandbox, argument: Option<String>, output: &str) -> Option<Symptom> {
        let is_right = |stress: &str| {
            let mut command = sandbox.command("timeout");
            command.arg(PATIENCE_SECONDS).args(self.target.emulator()).arg(sandbox.outside("program")).args(&argument);
            let outcome = Outcome::of(command.env("M3_GC_STRESS", stress), b"").expect("`timeout` runs");
            outcome.status.success() && outcome.stdout == output.as_bytes()
        };
        (!is_right("1")).then(|| if is_right("0") { Symptom::RunsWronglyUnderStress } else { Symptom::RunsWrongly })
    }
}

fn expected_output(program: &Program) -> String {
    interpret::output(program).unwrap_or_else(|| panic!("seed {} gave an invalid program", program.seed))
}

impl Failure {
    pub fn seed(&self) -> u64 {
        self.programs[0].seed
    }

    /// Of Modula-3, without the units that all programs share.
    pub fn lines(&self) -> usize {
        let own = self.sources().into_iter().filter(|(name, _)| name.starts_with("Seed"));
        own.map(|(_, text)| text.lines().count()).sum()
    }

    /// Makes `folder` a case in the format of the test suite, in place of whatever it held.
    pub fn save(&self, folder: &Path) -> io::Result<()> {
        if folder.exists() {
            fs::remove_dir_all(folder)?;
        }
        fs::create_dir_all(folder)?;
        fs::write(folder.join("case.toml"), self.settings())?;
        fs::write(folder.join("expected.out"), expected_output(&self.programs[0]))?;
        self.sources().iter().try_for_each(|(name, text)| fs::write(folder.join(name), text))
    }

    fn sources(&self) -> Files {
        let mut programs: Vec<_> = self.programs.iter().collect();
        programs.sort_by_key(|program| program.seed);
        if let [program] = programs[..] { print::program(program) } else { print::batch(&programs) }
    }

    fn settings(&self) -> String {
        let program = &self.programs[0];
        let unlike = Target::ALL.into_iter().filter(|other| !other.prints_like(program.target));
        let unlike: Vec<_> = unlike.map(|target| target.name).collect();
        let arguments: Vec<_> = (self.programs.len() > 1).then(|| print::argument(program)).into_iter().collect();
        format!(
            "# On {}, {self}.\nflags = [\"-w\"]\nargs = {arguments:?}\nevery-variant = true\nnot-for = {unlike:?}\n",
            program.target.name
        )
    }
}

impl fmt::Display for Failure {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        write!(out, "seed {} at {} ", self.seed(), self.level)?;
        match &self.symptom {
            Symptom::BuildFails(complaint) => write!(out, "does not build ({complaint})")?,
            Symptom::RunsWrongly => write!(out, "runs wrongly")?,
            Symptom::RunsWronglyUnderStress => write!(out, "runs wrongly with M3_GC_STRESS=1")?,
        }
        if self.programs.len() > 1 { write!(out, ", but only in a batch") } else { Ok(()) }
    }
}
