//! Running lld without clang, which takes longer to start than a small program takes to link.
//!
//! Only clang knows the linker's arguments for a target. So it is asked once, and its answer is kept in the cache.

use std::ffi::OsStr;
use std::process::Command;

use super::Toolchain;
use crate::cache::{Cache, KeyBuilder};

/// Stands for the objects, whose names differ from one program to the next.
const OBJECTS: &str = "--m3-objects";

/// The linker's command that `driver` would run, whose arguments hold `objects` in a row.
///
/// It may be out of date, as after an upgrade of the C library. So if it fails, `driver` must still be tried.
pub fn direct_command(driver: &Command, objects: &[String], toolchain: &Toolchain, cache: &Cache) -> Option<Command> {
    if !toolchain.links_with_lld() {
        return None;
    }
    let arguments: Vec<_> = driver.get_args().collect();
    let first = arguments.iter().position(|&argument| Some(argument) == objects.first().map(OsStr::new))?;
    let question =
        [&arguments[..first], &["-Xlinker", OBJECTS].map(OsStr::new), &arguments[first + objects.len()..]].concat();
    let key =
        KeyBuilder::new("linker").keys([toolchain.key]).value((&question, std::env::var_os("LIBRARY_PATH"))).finish();
    let answer = cache.get(key).or_else(|| {
        let answer = Command::new(driver.get_program()).arg("-###").args(&question).output().ok()?;
        answer.status.success().then_some(answer.stderr).inspect(|answer| cache.put(key, answer))
    })?;

    let words = shlex::split(str::from_utf8(&answer).ok()?.lines().last()?)?;
    let (linker, words) = words.split_first()?;
    let place = words.iter().position(|word| word == OBJECTS)?;
    let mut command = Command::new(linker);
    command.args(&words[..place]).args(objects).args(&words[place + 1..]).current_dir(driver.get_current_dir()?);
    Some(command)
}
