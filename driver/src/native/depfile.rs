//! The rule, in make's syntax, with which a compiler or linker lists the files that it read.

use std::path::{Path, PathBuf};
use std::time::SystemTime;
use std::{fs, mem};

use crate::cache::Dependencies;

/// For a tool that ran in a scratch folder. Relative paths are left out: they name the files that we put there.
pub fn read(path: &Path, start: SystemTime) -> Dependencies {
    let outside = |paths: Vec<PathBuf>| Dependencies::new(paths.into_iter().filter(|path| path.is_absolute()), start);
    paths(path).map_or_else(Dependencies::uncertain, outside)
}

pub fn paths(path: &Path) -> Option<Vec<PathBuf>> {
    fs::read_to_string(path).ok().map(|rule| prerequisites(&rule))
}

fn prerequisites(rule: &str) -> Vec<PathBuf> {
    let rule = rule.replace("\\\n", " ").replace("$$", "$");
    let list = rule.lines().next().and_then(|line| line.split_once(':')).map_or("", |(_, list)| list);
    let (mut paths, mut path, mut characters) = (Vec::new(), String::new(), list.chars().chain([' ']).peekable());
    while let Some(c) = characters.next() {
        match c {
            '\\' => path.push(characters.next_if(|next| " #".contains(*next)).unwrap_or(c)),
            ' ' if path.is_empty() => {}
            ' ' => paths.push(mem::take(&mut path).into()),
            _ => path.push(c),
        }
    }
    paths
}

#[test]
fn escapes_and_continuations_are_undone() {
    let paths = prerequisites("a.o: /x/my\\ file.c \\\n  /y/$$\\#.h\n\n/y/z.h:\n");
    assert_eq!(paths, ["/x/my file.c", "/y/$#.h"].map(PathBuf::from));
}
