//! C files, libraries and the tools that handle them.

use std::os::unix::fs::symlink;
use std::time::Duration;
use std::{fs, thread};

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
fn a_new_header_counts_wherever_it_was_sought() {
    let sandbox = calling_c();
    let source = r#"
        #include "sub/a.h"
        #include <b.h>
        #define NAME "c.h"
        #if __has_include("deep/d.h")
        #define D 1
        #else
        #define D 0
        #endif
        long answer(void) { return A + B + D + E + F; }
    "#;
    let computed = "#if __has_include(NAME)\n#define F 10000\n#else\n#define F 0\n#endif\n";
    sandbox.write("src/g.c", source).write("late/sub/a.h", "#define A 0");
    sandbox.write("late/b.h", "#define B 0\n#include \"e.h\"").write("early/e.h", "#define E 0\n#define F 0");
    let run = || sandbox.m3("run -v . src/g.c -I early -I late");
    run().prints("0");
    for (header, text, sum) in [
        ("src/sub/a.h", "#define A 100", "100"),
        ("early/deep/d.h", "", "101"),
        ("late/e.h", "#define E 1000\n#define F 0", "1101"),
        ("early/b.h", &format!("#define B 10\n#define E 0\n#undef NAME\n#define NAME \"f.h\"\n{computed}"), "111"),
        ("late/f.h", "", "10111"),
    ] {
        sandbox.write(header, text);
        run().prints(sum);
    }
    sandbox.write("src/unrelated.h", "");
    run().says("Fresh");
    fs::remove_file(sandbox.path("early/deep/d.h")).unwrap();
    run().prints("10110");
}

#[test]
fn a_new_header_counts_in_a_folder_that_had_long_been_unchanged() {
    let sandbox = calling_c();
    sandbox.write("a.c", "#include <a.h>\n#include <b.h>\nlong answer(void) { return A + B; }");
    sandbox.write("late/a.h", "#define A 0").write("late/b.h", "#define B 0");
    sandbox.write("early/other.h", "").write("linked/other.h", "");
    symlink("../target.h", sandbox.path("linked/b.h")).unwrap();
    // Only after the coarsest clock has ticked is a folder's stamp trusted.
    thread::sleep(Duration::from_millis(2100));
    let run = || sandbox.m3("run . a.c -I early -I linked -I late");
    run().prints("0");
    sandbox.write("target.h", "#define B 2");
    run().prints("2");
    sandbox.write("early/a.h", "#define A 1");
    run().prints("3");
}

#[test]
fn what_the_assembler_includes_counts() {
    let data = ".data\n.globl value\nvalue:\n";
    let stack = ".section .note.GNU-stack,\"\",%progbits\n";
    let sources = [
        ("a.s", format!("{data}.include \"outer.inc\"\n{stack}")),
        ("a.s", format!(".macro bytes file\n.incbin \"\\file\"\n.endm\n{data}bytes value.bin\n{stack}")),
        ("a.c", format!("__asm__({:?});", format!("{data}.incbin \"value.bin\"\n.text"))),
    ];
    for (name, text) in sources {
        let sandbox = with(&[
            ("Main.m3", "MODULE Main; IMPORT IO, C; BEGIN IO.PutChar(C.value) END Main."),
            ("C.i3", "INTERFACE C; <*EXTERNAL*> VAR value: CHAR; END C."),
            ("late/outer.inc", ".incbin \"value.bin\"\n"),
            ("early/other.bin", ""),
            (name, &text),
        ]);
        for (folder, value) in [("late", "a"), ("late", "b"), ("early", "c"), (".", "d")] {
            sandbox.write(format!("{folder}/value.bin"), value);
            sandbox.m3(&format!("run . {name} -I early -I late")).prints(value);
        }
    }
}

#[test]
fn the_compilers_environment_counts_and_starts_in_the_users_folder() {
    let sandbox = calling_c();
    sandbox.write("a.c", "#include <value.h>\nlong answer(void) { return VALUE; }");
    sandbox.write("one/value.h", "#define VALUE 1").write("two/value.h", "#define VALUE 2");
    // The library's C is not to see it.
    sandbox.write("one/errno.h", "#error not the system's");
    let run = |variable, value| sandbox.m3_with(&[(variable, value)], "run . a.c");
    run("CPATH", "one").prints("1");
    run("CPATH", ":two").prints("2");
    sandbox.write("value.h", "#define VALUE 3");
    run("CPATH", ":two").prints("3");
    run("C_INCLUDE_PATH", "one").prints("1");

    sandbox.write("a.c", "long answer(void) { return __DATE__[10] - '0'; }");
    run("SOURCE_DATE_EPOCH", "0").prints("0");
    run("SOURCE_DATE_EPOCH", "40000000").prints("1");
}

#[test]
fn a_new_library_counts_wherever_it_was_sought() {
    let sandbox = calling_c();
    for (folder, value) in [("last", "1"), ("listed", "2"), ("named", "3")] {
        sandbox.write(format!("{folder}/a.c"), format!("long answer(void) {{ return {value}; }}"));
        let script = format!("cd {folder} && cc -c a.c && ar rc liba.a a.o");
        Outcome::of(sandbox.command("sh").args(["-c", &script]), b"").unwrap().exits_with(0);
        sandbox.m3_with(&[("LIBRARY_PATH", "listed:last")], "run -L named -l a").prints(value);
    }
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
