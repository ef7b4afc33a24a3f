//! Measuring commands against a peer in the same run.

use std::io::{self, Read, Seek};
use std::process::{Command, Stdio};
use std::time::Instant;

use wait4::Wait4;

#[derive(Clone, Copy)]
pub struct Cost {
    pub seconds: f64,
    pub peak_megabytes: f64,
}

impl Cost {
    /// Runs a command that must succeed, and gives its standard output too.
    pub fn of(command: &mut Command) -> io::Result<(Self, Vec<u8>)> {
        let mut stdout = tempfile::tempfile()?;
        let start = Instant::now();
        let child = command.stdin(Stdio::null()).stdout(stdout.try_clone()?).spawn();
        let usage = child.map_err(|error| io::Error::other(format!("cannot run {command:?}: {error}")))?.wait4()?;
        let seconds = start.elapsed().as_secs_f64();
        if !usage.status.success() {
            return Err(io::Error::other(format!("{command:?} failed with {}", usage.status)));
        }
        let mut output = Vec::new();
        stdout.rewind()?;
        stdout.read_to_end(&mut output)?;
        Ok((Self { seconds, peak_megabytes: usage.rusage.maxrss as f64 / f64::from(1 << 20) }, output))
    }

    pub fn median(costs: &[Self]) -> Self {
        let seconds = median(costs.iter().map(|cost| cost.seconds));
        Self { seconds, peak_megabytes: median(costs.iter().map(|cost| cost.peak_megabytes)) }
    }
}

pub fn median(values: impl Iterator<Item = f64>) -> f64 {
    let mut values: Vec<_> = values.collect();
    values.sort_by(f64::total_cmp);
    values[(values.len() - 1) / 2].midpoint(values[values.len() / 2])
}
