//! One case: a folder of Modula-3 whose files say what must happen.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::{fs, io};

use libtest_mimic::Failed;
use serde::Deserialize;
use similar::TextDiff;

use crate::marker::{Kind, Markers};
use crate::{Outcome, Sandbox, Variant};

const EXPECTED_OUTPUT: &str = "expected.out";
const SETTINGS: &str = "case.toml";
const RUNTIME_ERROR_STATUS: i32 = 70;

#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields, rename_all = "kebab-case")]
pub struct Settings {
    path: Option<PathBuf>,
    flags: Vec<String>,
    args: Vec<String>,
    env: BTreeMap<String, String>,
    stdin: String,
    status: Option<i32>,
    stderr: Vec<String>,
    warnings: Vec<String>,
    no_stress: bool,
    pub every_variant: bool,
    /// For a case that depends on the machine in a way that its source does not show.
    pub machine_dependent: bool,
    /// Flags and targets that the case is not meant for.
    pub not_for: Vec<String>,
}

impl Settings {
    pub fn of(folder: &Path) -> Result<Self, Failed> {
        match fs::read_to_string(folder.join(SETTINGS)) {
            Err(error) if error.kind() == io::ErrorKind::NotFound => Ok(Self::default()),
            text => Ok(toml::from_str(&text?)?),
        }
    }
}

pub struct Case {
    sandbox: Sandbox,
    settings: Settings,
    markers: Markers,
}

pub fn is_case(folder: &Path) -> bool {
    [EXPECTED_OUTPUT, SETTINGS, "Main.m3", "m3makefile", "src/m3makefile"].iter().any(|name| folder.join(name).exists())
}

/// Whether the case is built and run, or only checked.
pub fn runs(folder: &Path) -> bool {
    folder.join(EXPECTED_OUTPUT).exists()
}

impl Case {
    pub fn load(folder: &Path, sandbox: Sandbox) -> Result<Self, Failed> {
        sandbox.copy(folder);
        Ok(Self { sandbox, settings: Settings::of(folder)?, markers: Markers::below(folder)? })
    }

    pub fn check(&self) -> Result<(), Failed> {
        let is_wrong = self.markers.has(Kind::Error) || self.markers.has(Kind::EitherError);
        let outcome = self.compile(&mut self.m3("check"), self.settings.status.unwrap_or(is_wrong.into()))?;
        self.judge_stderr(&outcome)
    }

    pub fn build_and_run(&self, variant: &Variant) -> Result<(), Failed> {
        let program = self.sandbox.outside("program");
        self.compile(self.m3("build").args(&variant.flags).args(["--verify-ir", "-o"]).arg(&program), 0)?;
        let command = || {
            let mut words = variant.launcher.iter().map(Path::new).chain([program.as_path()]);
            let mut command = self.sandbox.command(words.next().expect("the program is last"));
            command.args(words).args(&self.settings.args).envs(&self.settings.env);
            command
        };
        self.run(&mut command())?;
        if variant.stresses_collector && !self.settings.no_stress {
            let stressed = self.run(command().env("M3_GC_STRESS", "1"));
            stressed.map_err(|failure| format!("with M3_GC_STRESS=1: {}", failure.message().unwrap_or_default()))?;
        }
        Ok(())
    }

    fn m3(&self, verb: &str) -> Command {
        let mut command = self.sandbox.m3_command();
        command.arg(verb).args(&self.settings.path).args(["--message-format", "short"]).args(&self.settings.flags);
        command
    }

    fn compile(&self, command: &mut Command, status: i32) -> Result<Outcome, Failed> {
        let outcome = Outcome::of(command, b"")?;
        if outcome.status.code() != Some(status) {
            return Err(format!("m3 should exit with {status}, but had {outcome}").into());
        }
        let mut complaints = self.markers.complaints(&outcome.stderr);
        // A warning about no line can have no marker.
        let placeless = outcome.stderr.lines().filter_map(|line| line.strip_prefix("m3: warning[")?.split(']').next());
        let codes: Vec<_> = placeless.collect();
        if codes != self.settings.warnings {
            complaints.push(format!("the warnings about no line should be {:?}; {outcome}", self.settings.warnings));
        }
        if complaints.is_empty() { Ok(outcome) } else { Err(complaints.join("\n").into()) }
    }

    fn run(&self, command: &mut Command) -> Result<(), Failed> {
        let outcome = Outcome::of(command, self.settings.stdin.as_bytes())?;
        let expected = self.sandbox.read(EXPECTED_OUTPUT);
        if outcome.stdout != expected {
            let (expected, found) = (String::from_utf8_lossy(&expected), outcome.output());
            let diff = TextDiff::from_lines(&*expected, &found).unified_diff().context_radius(1).to_string();
            let diff: Vec<_> = diff.lines().take(40).collect();
            return Err(format!("wrong output (- expected, + found)\n{}\n{outcome}", diff.join("\n")).into());
        }
        let traps = self.markers.has(Kind::Trap);
        let status = self.settings.status.unwrap_or(if traps { RUNTIME_ERROR_STATUS } else { 0 });
        if outcome.status.code() != Some(status) {
            return Err(format!("the program should exit with {status}, but had {outcome}").into());
        }
        if traps {
            self.markers.judge_trap(&outcome.stderr).map_err(|complaint| format!("{complaint}; {outcome}"))?;
        }
        self.judge_stderr(&outcome)
    }

    fn judge_stderr(&self, outcome: &Outcome) -> Result<(), Failed> {
        match self.settings.stderr.iter().find(|text| !outcome.stderr.contains(*text)) {
            Some(text) => Err(format!("standard error lacks {text:?}; {outcome}").into()),
            None => Ok(()),
        }
    }
}
