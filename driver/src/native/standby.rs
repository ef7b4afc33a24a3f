//! lld, started without clang and before there is anything to link. Each takes longer to load than a small program takes
//! to link.
//!
//! Only clang knows the linker's arguments for a target. So it is asked once, and its answer is kept in the cache. In
//! place of the objects stands a file of more arguments, which is a pipe.

use std::ffi::OsString;
use std::io::Write;
use std::path::Path;
use std::process::{Child, Command, Stdio};

use super::link::DEPFILE;
use super::{Toolchain, toolchain};
use crate::cache::{Cache, KeyBuilder};
use crate::files;
use crate::report::Reporter;

/// Marks the place of the objects. clang itself would read a file of arguments.
const OBJECTS: &str = "--m3-objects";

pub struct Standby {
    command: Command,
    /// None once it has its objects.
    lld: Option<Child>,
}

impl Standby {
    /// `arguments` are those that follow the objects in clang's command.
    pub fn start(toolchain: &Toolchain, arguments: Vec<OsString>, cache: &Cache) -> Option<Self> {
        let words = toolchain.links_with_lld().then(|| ask_clang(toolchain, arguments, cache))??;
        let (linker, words) = words.split_first()?;
        let mut command = Command::new(linker);
        command.args(words.iter().map(|word| if word == OBJECTS { "@/dev/stdin" } else { word }));
        // The scratch folder will be made there.
        command.current_dir(std::env::temp_dir());
        let lld = command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().ok();
        Some(Self { command, lld })
    }

    /// Links files in a scratch folder, then a `library` such as `-lz`, and gives what lld said.
    ///
    /// clang's answer may be out of date, as after an upgrade of the C library. So if this fails, clang must be tried.
    pub fn link(
        mut self,
        scratch: &Path,
        objects: &[String],
        library: Option<&str>,
        output: &str,
        reporter: &Reporter,
    ) -> Option<String> {
        let mut lld = self.lld.take()?;
        let folder = files::name_of(scratch) + "/";
        let path = |name: &str| format!("\"{folder}{name}\" ");
        let objects: String = objects.iter().map(|object| path(object)).collect();
        let arguments =
            format!("{objects}{} -o {}--dependency-file {}", library.unwrap_or_default(), path(output), path(DEPFILE));
        reporter.detail("Running", format!("{} <<< '{arguments}'", toolchain::spelling(&self.command)));
        let is_sent = lld.stdin.take().is_some_and(|mut pipe| pipe.write_all(arguments.as_bytes()).is_ok());
        let result = lld.wait_with_output().ok().filter(|result| is_sent && result.status.success())?;
        Some(toolchain::all_output(result).replace(&folder, ""))
    }
}

impl Drop for Standby {
    fn drop(&mut self) {
        if let Some(lld) = &mut self.lld {
            let _ = lld.kill().and_then(|()| lld.wait());
        }
    }
}

fn ask_clang(toolchain: &Toolchain, arguments: Vec<OsString>, cache: &Cache) -> Option<Vec<String>> {
    let question = (&arguments, std::env::var_os("LIBRARY_PATH"));
    let key = KeyBuilder::new("linker").keys([toolchain.key]).value(question).finish();
    let answer = cache.get(key).or_else(|| {
        let answer = toolchain.linker().args(["-###", "-Xlinker", OBJECTS]).args(&arguments).output().ok()?;
        answer.status.success().then_some(answer.stderr).inspect(|answer| cache.put(key, answer))
    })?;
    shlex::split(str::from_utf8(&answer).ok()?.lines().last()?)
}
