//! Running a command to its end, or until it has clearly hung.

use std::fmt;
use std::fs::File;
use std::io::{self, Read, Seek, Write};
use std::process::{Command, ExitStatus};
use std::time::Duration;

use wait_timeout::ChildExt;

const PATIENCE: Duration = Duration::from_secs(180);

pub struct Outcome {
    pub status: ExitStatus,
    pub stdout: Vec<u8>,
    pub stderr: String,
}

impl Outcome {
    pub fn of(command: &mut Command, input: &[u8]) -> io::Result<Self> {
        // Files, unlike pipes, never fill up and block the child.
        let (mut stdin, stdout, stderr) = (tempfile::tempfile()?, tempfile::tempfile()?, tempfile::tempfile()?);
        stdin.write_all(input)?;
        stdin.rewind()?;
        let program = command.get_program().display().to_string();
        let spawned = command.stdin(stdin).stdout(stdout.try_clone()?).stderr(stderr.try_clone()?).spawn();
        let mut child = spawned.map_err(|error| io::Error::other(format!("cannot run {program}: {error}")))?;
        let Some(status) = child.wait_timeout(PATIENCE)? else {
            child.kill()?;
            child.wait()?;
            return Err(io::Error::other(format!("{program} gave no answer in {PATIENCE:?}")));
        };
        Ok(Self { status, stdout: contents(stdout)?, stderr: String::from_utf8_lossy(&contents(stderr)?).into_owned() })
    }

    pub fn output(&self) -> String {
        String::from_utf8_lossy(&self.stdout).into_owned()
    }

    /// # Panics
    /// Unless the command exited with `status`.
    #[track_caller]
    pub fn exits_with(self, status: i32) -> Self {
        assert_eq!(self.status.code(), Some(status), "{self}");
        self
    }

    /// # Panics
    /// Unless the command succeeded and printed exactly `output`.
    #[track_caller]
    pub fn prints(self, output: &str) -> Self {
        assert_eq!(self.output(), output, "{self}");
        self.exits_with(0)
    }

    /// # Panics
    /// Unless standard error holds `text`.
    #[track_caller]
    pub fn says(self, text: &str) -> Self {
        assert!(self.stderr.contains(text), "expected {text:?}\n{self}");
        self
    }
}

impl fmt::Display for Outcome {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        write!(out, "{}", self.status)?;
        self.stderr.lines().take(40).try_for_each(|line| write!(out, "\n  | {line}"))
    }
}

fn contents(mut file: File) -> io::Result<Vec<u8>> {
    let mut bytes = Vec::new();
    file.rewind()?;
    file.read_to_end(&mut bytes)?;
    Ok(bytes)
}
