//! A build is quick when it can be, and always gives what a clean build would.

use std::path::{Path, PathBuf};
use std::process::Stdio;
use std::sync::LazyLock;
use std::time::Duration;
use std::{fs, thread};

use fastrand::Rng;
use m3_testsuite::{Outcome, Project, Sandbox};
use walkdir::WalkDir;

use crate::{M3, printing, sandbox};

const BUILD: &str = "build -o program";

/// A sandbox whose private cache holds only the library.
fn clean_sandbox(project: &Project) -> Sandbox {
    static LIBRARY: LazyLock<PathBuf> = LazyLock::new(|| {
        let cache = Path::new(env!("CARGO_TARGET_TMPDIR")).join("library-cache");
        let sandbox = Sandbox::new(M3.as_ref(), &cache);
        sandbox.m3("clean --cache").exits_with(0);
        let uses_as_much = "MODULE Main; IMPORT IO; BEGIN IO.PutInt(0); IO.Put(\"\") END Main.";
        sandbox.write("Main.m3", uses_as_much).m3("build").exits_with(0);
        cache
    });
    let sandbox = Sandbox::new(M3.as_ref(), &LIBRARY).with_copy_of_cache();
    project.write(&sandbox);
    sandbox
}

fn executable(sandbox: &Sandbox, flags: &str) -> blake3::Hash {
    sandbox.m3(&format!("{BUILD} {flags}")).exits_with(0);
    blake3::hash(&sandbox.read("program"))
}

fn cache_files(sandbox: &Sandbox) -> Vec<PathBuf> {
    WalkDir::new(sandbox.cache())
        .into_iter()
        .map(|entry| entry.unwrap().into_path())
        .filter(|path| path.is_file())
        .collect()
}

fn compiled(outcome: Outcome) -> Vec<String> {
    let mut lines: Vec<_> = outcome
        .exits_with(0)
        .stderr
        .lines()
        .filter_map(|line| line.strip_prefix("Compiling "))
        .map(Into::into)
        .collect();
    lines.sort();
    lines
}

#[test]
fn only_what_an_edit_affects_is_compiled_and_verbose_says_why() {
    let mut project = Project::new(6);
    let sandbox = clean_sandbox(&project);
    let rebuild = |project: &Project, flags| {
        project.write(&sandbox);
        compiled(sandbox.m3(&format!("build -v {flags}")))
    };
    assert_eq!(rebuild(&project, "").len(), 8);
    assert!(rebuild(&project, "").is_empty());
    project.edit_body(0);
    assert_eq!(rebuild(&project, ""), ["M0.m3: its source changed"]);
    project.edit_hidden_fields(1);
    let affected = rebuild(&project, "");
    assert!(
        affected
            .contains(&"M5.m3: a hidden representation, a generic or a library interface behind M1.i3 changed".into()),
        "{affected:?}"
    );
    assert!(!affected.iter().any(|line| line.starts_with("M2")), "{affected:?}");
    sandbox.write("src/M1.i3", [sandbox.read("src/M1.i3"), b"(* new *)".into()].concat());
    assert!(compiled(sandbox.m3("build -v")).contains(&"M5.m3: M1.i3 changed".into()));
    assert!(rebuild(&project, "-O1").contains(&"M2.m3: the options or the compiler changed".into()));
}

#[test]
fn after_random_edits_a_build_equals_a_clean_one_in_another_folder() {
    let (mut project, mut random) = (Project::new(7), Rng::with_seed(3));
    let sandbox = clean_sandbox(&project);
    for step in 0..10 {
        project.edit_at_random(&mut random);
        project.write(&sandbox);
        let level = random.choice(["-O0", "-O0", "-O2"]).unwrap();
        let clean = executable(&clean_sandbox(&project), &format!("{level} -j1"));
        assert_eq!(executable(&sandbox, &format!("{level} -j4")), clean, "after edit {step}");
    }
    assert_eq!(sandbox.run("program").exits_with(0).output().lines().count(), 7);
}

#[test]
fn killed_and_simultaneous_builds_and_damaged_entries_do_no_harm() {
    let (project, mut random) = (Project::new(12), Rng::with_seed(5));
    let (expected, sandbox) = (executable(&clean_sandbox(&project), ""), clean_sandbox(&project));
    let start = || {
        sandbox
            .m3_command()
            .args(BUILD.split(' '))
            .env("TMPDIR", sandbox.outside("."))
            .stderr(Stdio::null())
            .spawn()
            .unwrap()
    };
    for milliseconds in [20, 100, 200, 300] {
        let mut build = start();
        thread::sleep(Duration::from_millis(milliseconds));
        build.kill().and_then(|()| build.wait()).unwrap();
    }
    for mut build in [start(), start(), start()] {
        assert!(build.wait().unwrap().success());
    }
    assert_eq!(blake3::hash(&sandbox.read("program")), expected);

    // With a cache that has never seen them, the library's objects are compiled again too, and must come out the same.
    for path in cache_files(&sandbox) {
        let mut bytes = fs::read(&path).unwrap();
        let position = random.usize(..bytes.len());
        if random.bool() {
            bytes.truncate(position)
        } else {
            bytes[position] ^= 1
        }
        fs::write(path, bytes).unwrap();
    }
    assert_eq!(executable(&sandbox, ""), expected);
}

#[test]
fn junk_in_place_of_entries_and_folders_is_cleared_away() {
    let sandbox = clean_sandbox(&Project::new(2));
    let run = || sandbox.m3("run -v").exits_with(0);
    let expected = run().output();
    let (programs, others): (Vec<_>, _) =
        cache_files(&sandbox).into_iter().partition(|path| path.iter().any(|part| part == "programs"));
    for (number, path) in programs.iter().chain(&others).enumerate() {
        fs::remove_file(path).unwrap();
        if number % 2 == 0 {
            sandbox.write(path.join("junk"), "");
        } else {
            Outcome::of(sandbox.command("mkfifo").arg(path), b"").unwrap().exits_with(0);
        }
    }
    run().prints(&expected);
    let shelf = programs[0].ancestors().nth(2).unwrap();
    fs::remove_dir_all(shelf).and_then(|()| fs::write(shelf, "")).unwrap();
    run().says("Fresh").prints(&expected);
}

#[test]
fn a_full_disk_is_an_error_and_an_unusable_cache_is_not() {
    let sandbox = sandbox();
    sandbox.write("Main.m3", printing("", "\"\"")).m3("build -o /dev/full").exits_with(1).says("No space left");
    sandbox.write("lib/m3makefile", "module(A) library(a)").write("lib/A.i3", "INTERFACE A; END A.");
    sandbox
        .write("lib/A.m3", "MODULE A; BEGIN END A.")
        .m3_with(&[("M3_CACHE", "Main.m3/cache")], "build lib")
        .exits_with(0);
}

#[test]
fn the_cache_stays_below_its_limit_and_spares_other_files() {
    let sandbox = sandbox().with_own_cache();
    let bystander = sandbox.cache().join("a/bystander");
    sandbox
        .write(&bystander, "")
        .write("m3makefile", "module(A) library(a)")
        .write("A.i3", "INTERFACE A; VAR t: TEXT; END A.");
    for edition in 0..16 {
        sandbox.write("A.m3", format!("MODULE A; BEGIN t := \"{edition}{}\" END A.", "x".repeat(100_000)));
        sandbox.m3_with(&[("M3_CACHE_LIMIT", "1")], "build -O0").exits_with(0);
    }
    let size: u64 = cache_files(&sandbox).iter().map(|path| path.metadata().unwrap().len()).sum();
    assert!((100_000..=1 << 20).contains(&size), "{size}");
    sandbox.m3("clean --cache").exits_with(0);
    assert_eq!(cache_files(&sandbox), [bystander]);
}
