//! C files, libraries and the tools that handle them.

use std::fs;
use std::os::unix::fs::symlink;

use m3_testsuite::{Outcome, Sandbox};

use crate::with;

fn calling_c() -> Sandbox {
    with(&[
        ("Main.m3", "MODULE Main; IMPORT IO, C; BEGIN IO.PutInt(C.answer()) END Main."),
        ("C.i3", "INTERFACE C;\n<*EXTERNAL*> PROCEDURE answer(): INTEGER;\nEND C."),
    ])
}

#[test]
fn c_is_compiled_again_when_a_header_changes_or_is_hidden() {
    let sandbox = calling_c();
    sandbox.write("$(odd);'name'.c", "#include \"value.h\"\nlong answer(void) { return VALUE; }");
    let run = || sandbox.m3("run -v $(odd);'name'.c -I headers");
    for value in ["1", "2"] {
        sandbox.write("headers/value.h", format!("#define VALUE {value}"));
        run().prints(value);
    }
    run().says("Fresh");
    sandbox.write("value.h", "#define VALUE 3");
    run().prints("3");
    sandbox.write("value.h", "#error no value");
    run().exits_with(1).says("no value");
}

#[test]
fn a_changed_archive_is_linked_again() {
    let sandbox = calling_c();
    sandbox.m3("build --message-format short").exits_with(1).says("C.i3:2:24: error[undefined-symbol]");
    for value in ["4", "5"] {
        sandbox.write("lib/a.c", format!("long answer(void) {{ return {value}; }}"));
        let script = "cd lib && cc -c a.c && ar rc liba.a a.o";
        Outcome::of(sandbox.command("sh").args(["-c", script]), b"").unwrap().exits_with(0);
        for arguments in ["-L lib -l a", "lib/liba.a", "lib/a.o --static"] {
            sandbox.m3(&format!("run {arguments}")).prints(value);
        }
    }
}

#[test]
fn run_finds_the_shared_libraries_that_it_linked() {
    let sandbox = calling_c();
    sandbox.write("lib/a.c", "long answer(void) { return 7; }");
    let arguments = ["-shared", "-Wl,-soname=liba.so", "lib/a.c", "-o", "lib/liba.so"];
    Outcome::of(sandbox.command("cc").args(arguments), b"").unwrap().exits_with(0);
    sandbox.m3("run -L lib -l a").prints("7");
    sandbox.m3("run lib/liba.so").prints("7");
}

#[test]
fn plain_cc_is_enough_and_a_missing_tool_is_named_with_its_package() {
    let (sandbox, tools) = (calling_c(), "tools");
    sandbox.write("a.c", "long answer(void) { return 6; }");
    fs::create_dir(sandbox.path(tools)).unwrap();
    let path = sandbox.path(tools);
    let run = |flags| sandbox.m3_with(&[("PATH", path.to_str().unwrap())], &format!("run a.c {flags}"));
    run("").exits_with(1).says("apt install clang-22 lld-22");
    for tool in ["cc", "as", "ld"] {
        symlink(which::which(tool).unwrap(), path.join(tool)).unwrap();
    }
    run("").prints("6");
    run("--target riscv64").exits_with(1).says("apt install clang-22");
}

#[test]
fn lld_links_without_clang_wherever_the_scratch_folder_is() {
    let sandbox = crate::sandbox();
    for (number, folder) in ["relative", "with \"odd\" @name"].into_iter().enumerate() {
        fs::create_dir(sandbox.path(folder)).unwrap();
        // The path makes the program one that no cache holds.
        let text = format!("{number}{}", sandbox.path("").display());
        sandbox.write("Main.m3", crate::printing("", &format!("{text:?}")));
        let log = sandbox.m3_with(&[("TMPDIR", folder)], "run -v Main.m3").prints(&text).says("ld.lld").stderr;
        assert!(!log.contains("-Wl,"), "clang linked: {log}");
    }
}
