//! `m3 build --lib`, and C programs that use the result.

use std::path::Path;

use m3_backend::Target;
use m3_testsuite::{Outcome, Sandbox};

const STRICT: &str = "-Wall -Wextra -Werror -pedantic -pthread";
const RAISED: &str = "runtime error: unhandled exception Shapes.Empty: it would reach the C code that called Modula-3";

pub fn with_files_of(folder: &str) -> Sandbox {
    let sandbox = super::sandbox();
    sandbox.copy(&Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/code").join(folder));
    sandbox
}

fn with_shapes() -> Sandbox {
    with_files_of("library")
}

#[track_caller]
pub fn run(sandbox: &Sandbox, line: &str) -> Outcome {
    let mut words = line.split_whitespace();
    Outcome::of(sandbox.command(words.next().expect("a program")).args(words), b"").expect("the tool is installed")
}

#[track_caller]
pub fn build(sandbox: &Sandbox, arguments: &str) {
    assert_eq!(sandbox.m3(&format!("build -q {arguments}")).exits_with(0).stderr, "");
}

/// With a counter for each of the names, whose interface is `One` for `one`.
fn with_counters(names: &[&str]) -> Sandbox {
    let sandbox = super::sandbox();
    for name in names {
        let body = "VAR t := \"\"; PROCEDURE Count(): INTEGER = BEGIN t := t & \"x\"; RTCollector.Collect(); \
            RETURN Text.Length(t) END Count;";
        let module = format!("MODULE {name}; IMPORT RTCollector, Text; {body} BEGIN END {name}.");
        sandbox.write(format!("{name}.i3"), format!("INTERFACE {name}; PROCEDURE Count(): INTEGER; END {name}."));
        sandbox.write(format!("{name}.m3"), module);
    }
    sandbox
}

#[test]
fn c_uses_both_kinds_on_every_target() {
    for target in Target::ALL {
        let (sandbox, Target { name, triple, emulator, .. }) = (with_shapes(), target);
        // qemu-i386 7.2 mixes up threads after a signal.
        let launcher = match Some(target) == Target::host() || (*name == "i686" && cfg!(target_arch = "x86_64")) {
            true => "env M3_GC_STRESS=1 LD_LIBRARY_PATH=.".into(),
            false => format!("{emulator} -L /usr/{triple} -E LD_LIBRARY_PATH=.:/usr/{triple}/lib"),
        };
        for (kind, library) in [("static", "libshapes.a"), ("shared", "libshapes.so")] {
            build(&sandbox, &format!("Shapes.i3 --lib {kind} --target {name}"));
            let compiler = format!("clang-22 --target={triple} -fuse-ld=lld-22 -std=c99 {STRICT}");
            run(&sandbox, &format!("{compiler} host.c {library} -lm -o host")).exits_with(0);
            run(&sandbox, &format!("{launcher} ./host fine")).prints("flushed at exit\n");
            run(&sandbox, &format!("{launcher} ./host raise")).exits_with(70).says(RAISED).says("in Shapes.Pop at");
        }
    }
}

#[test]
fn cpp_uses_both_kinds_with_release_and_cannot_catch_their_exceptions() {
    let sandbox = with_shapes();
    for (kind, library) in [("static", "libshapes.a"), ("shared", "libshapes.so")] {
        build(&sandbox, &format!("--lib {kind} --release -o {library}"));
        run(&sandbox, &format!("c++ {STRICT} -x c++ host.c -x none {library} -Wl,-rpath,. -o host")).exits_with(0);
        run(&sandbox, "env M3_GC_STRESS=1 ./host fine").prints("flushed at exit\n");
        run(&sandbox, "./host raise").exits_with(70).says(RAISED);
        run(&sandbox, "./host subscript").exits_with(70).says("subscript out of range");
    }
}

#[test]
fn a_host_may_unwind_a_call_or_make_it_on_a_signal_stack() {
    let sandbox = with_files_of("hosts");
    for (kind, library) in [("static", "libwork.a"), ("shared", "libwork.so")] {
        build(&sandbox, &format!("Work.i3 --lib {kind}"));
        run(&sandbox, &format!("c++ {STRICT} host.cpp {library} -Wl,-rpath,. -o host")).exits_with(0);
        run(&sandbox, "timeout -s KILL 60 ./host").prints("7 1 1 4");
    }
}

#[test]
fn a_signal_handler_may_call_in_as_its_thread_comes_or_goes() {
    let sandbox = with_files_of("hosts");
    build(&sandbox, "Work.i3 --lib shared");
    run(&sandbox, &format!("cc {STRICT} interrupted.c libwork.so -Wl,-rpath,. -o host")).exits_with(0);
    run(&sandbox, "timeout -s KILL 60 ./host").prints("1 1 done");
}

#[test]
fn two_collectors_that_stop_each_other_both_finish() {
    let sandbox = with_files_of("hosts");
    for name in ["One", "Two"] {
        let headings = "PROCEDURE Collect (); PROCEDURE Call (p: PROCEDURE ());";
        let bodies = "PROCEDURE Collect () = BEGIN RTCollector.Collect() END Collect;
            PROCEDURE Call (p: PROCEDURE ()) = BEGIN p() END Call;";
        sandbox.write(format!("{name}.i3"), format!("INTERFACE {name}; {headings} END {name}."));
        sandbox.write(format!("{name}.m3"), format!("MODULE {name}; IMPORT RTCollector; {bodies} BEGIN END {name}."));
        build(&sandbox, &format!("{name}.i3 --lib shared"));
    }
    run(&sandbox, &format!("cc {STRICT} crossed.c libone.so libtwo.so -Wl,-rpath,. -o host")).exits_with(0);
    run(&sandbox, "timeout -s KILL 60 ./host").prints("done");
}

#[test]
fn go_can_be_the_host() {
    if std::env::var_os("M3_TEST_ALL").is_none() {
        return; // Only then is Go installed.
    }
    let sandbox = with_files_of("hosts");
    build(&sandbox, "Work.i3 --lib shared");
    run(&sandbox, &format!("env GOCACHE={} go build host.go", sandbox.outside("go").display())).exits_with(0);
    run(&sandbox, "timeout -s KILL 60 ./host").prints("true true true true");
}

#[test]
fn the_mistakes_of_c_are_runtime_errors() {
    let sandbox = with_shapes();
    build(&sandbox, "Shapes.m3 --lib static");
    run(&sandbox, &format!("cc {STRICT} host.c libshapes.a -lm -o host")).exits_with(0);
    for (mistake, message) in [
        ("early", "before the library's start function"),
        ("range", "Shapes_Next was given a value outside [0 .. 2] for color"),
        ("null", "Shapes_Swap was given NULL for named"),
        ("method", "Shapes_Public_push found that the object's method is NIL"),
        ("release", "this is no handle, or it has been released already"),
    ] {
        run(&sandbox, &format!("./host {mistake}")).exits_with(70).says(message);
    }
}

#[test]
fn several_libraries_share_a_process_and_one_is_loaded_late() {
    let sandbox = with_counters(&["One", "Two", "Late"]);
    ["One.i3 --lib static", "Two.i3 --lib static", "Late.i3 --lib shared"]
        .iter()
        .for_each(|line| build(&sandbox, line));
    sandbox.write(
        "host.c",
        r#"#include "libone.h"
        #include "libtwo.h"
        #include <dlfcn.h>
        #include <pthread.h>
        #include <stdio.h>
        static intptr_t (*late_count)(void);
        static void *count(void *unused) { One_Count(), Two_Count(), Two_Count(), late_count(); return unused; }
        int main(void) {
          void *late = dlopen("./liblate.so", RTLD_NOW);
          ((void (*)(int, char **))dlsym(late, "late_start"))(0, NULL);
          late_count = (intptr_t (*)(void))dlsym(late, "Late_Count");
          one_start(0, NULL), two_start(0, NULL);
          for (int i = 0; i < 3; i++) { pthread_t t; pthread_create(&t, NULL, count, NULL); pthread_join(t, NULL); }
          printf("%d %d %d %d", (int)One_Count(), (int)Two_Count(), (int)late_count(), !dlsym(late, "m3_personality"));
          return dlclose(late);
        }"#,
    );
    run(&sandbox, "cc -pthread host.c libone.a libtwo.a -ldl -lm -o host").exits_with(0);
    run(&sandbox, "./host").prints("4 7 4 1");
}

#[test]
fn the_path_or_export_chooses_the_interfaces() {
    let sandbox = with_counters(&["One", "Two"]);
    sandbox.write("Main.m3", "MODULE Main; BEGIN <*ASSERT FALSE*> END Main.");
    let offered = |arguments: &str, header: &str| {
        build(&sandbox, &format!("--lib shared {arguments}"));
        let header = String::from_utf8(sandbox.read(header)).expect("a header is text");
        header
            .lines()
            .filter_map(|line| line.strip_prefix("/* INTERFACE ")?.strip_suffix(" */"))
            .collect::<Vec<_>>()
            .join(" ")
    };
    assert_eq!(offered("", "libwork.h"), "One Two");
    assert_eq!(offered("Two.m3 -o out/", "out/libtwo.h"), "Two");
    assert_eq!(offered("--export Two,Time -o libmy-own.so.1", "libmy_own.h"), "Two Time");
    sandbox.m3("build --lib static --export Three").exits_with(2).says("no interface `Three`");
    sandbox.m3("build --lib static Main.m3").exits_with(2).says("--export NAME");
    sandbox.write("libone.h", "mine").m3("build --lib static One.i3").exits_with(2).says("not a header that m3 wrote");
    assert_eq!(sandbox.read("libone.h"), b"mine");

    sandbox.write("m3makefile", "import(\"libm3\") Module(\"One\") module(\"Two\") library(\"counters\")");
    let folder = Target::host().and_then(|host| host.cm3_name).expect("CM3 has a name for this machine");
    assert_eq!(offered("", &format!("{folder}/libwork.h")), "One");
    sandbox.m3("clean").exits_with(0);
    assert!(!sandbox.path(folder).exists());
    sandbox
        .write("One.m3", "MODULE One; BEGIN END One.")
        .m3("build --lib static")
        .exits_with(1)
        .says("missing-procedure");
}

#[test]
fn what_c_cannot_have_is_left_out_with_a_reason() {
    let sandbox = super::sandbox();
    let headings = [
        ("Sort(VAR a: ARRAY OF TEXT)", "would hide traced references from the collector"),
        ("Bits(READONLY a: ARRAY OF BITS 1 FOR BOOLEAN)", "has elements that C cannot address"),
        ("Packed(r: RECORD a, b: BITS 4 FOR [0 .. 9] END)", "can only cross as a VAR or READONLY parameter"),
        ("Empty(r: RECORD END)", "has no size"),
        ("Escape(VAR p: PROCEDURE ())", "would give C a Modula-3 procedure to call"),
    ];
    let declared: String = headings.iter().map(|(heading, _)| format!("PROCEDURE {heading};\n")).collect();
    let name = |heading: &'static str| heading.split('(').next().unwrap_or_default();
    let bodies: String =
        headings.iter().map(|(h, _)| format!("PROCEDURE {h} = BEGIN END {}; <*NOWARN*>\n", name(h))).collect();
    sandbox.write("Odd.i3", format!("INTERFACE Odd;\n{declared}END Odd."));
    sandbox.write("Odd.m3", format!("MODULE Odd;\n{bodies}BEGIN END Odd."));
    let outcome = sandbox.m3("build Odd.i3 --lib static --message-format short").exits_with(0);
    assert_eq!(outcome.stderr.lines().count(), headings.len(), "{}", outcome.stderr);
    for ((line, (heading, reason)), number) in outcome.stderr.lines().zip(headings).zip(2..) {
        let start = format!("Odd.i3:{number}:11: warning[not-in-c]: the C header leaves out `Odd.{}`", name(heading));
        assert!(line.starts_with(&start) && line.ends_with(reason), "{line}");
    }
}
