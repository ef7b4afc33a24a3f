//! Many packages at once.

use crate::{naming, printing, sandbox, with};

#[test]
fn the_example_builds_in_dependency_order() {
    let sandbox = sandbox();
    sandbox.copy(&m3_testsuite::root().join("examples/workspace"));
    let table = "tabulate  built\nunits     built\nconvert   built\n3 built, 0 failed, 0 skipped\n";
    sandbox.m3("build --workspace . --deny-warnings").prints(table);
}

#[test]
fn the_table_says_what_failed_and_what_was_skipped() {
    let sandbox = with(&[
        ("a/src/m3makefile", "import(b) interface(A) library(a)"),
        ("a/src/A.i3", &naming("A", "")),
        ("b/src/m3makefile", "Interface(B) library(b)"),
        ("b/src/B.i3", "INTERFACE B; CONST C = D; END B."),
        ("c/m3makefile", "interface(C) library(c)"),
        ("c/C.i3", &naming("C", "")),
        ("d/src/m3makefile", "import(e)"),
        ("e/src/m3makefile", "error(no)"),
        ("libm3/src/m3makefile", "error(no)"),
    ]);
    let [stopped, continued] =
        ["", "--keep-going"].map(|flag| sandbox.m3(&format!("check --workspace . {flag}")).exits_with(1));
    assert_eq!(continued.stderr.matches("error[").count(), 2);
    insta::assert_snapshot!(stopped.output() + "\n" + &continued.output());
}

#[test]
fn a_generator_is_built_however_it_is_named_and_run_again_when_it_changes() {
    let generator = |word| printing("", &format!("\"{}\"", naming("Made", word).replace('"', "\\\"")));
    for command in ["\"emit\"", "BIN_USE & \"/emit\"", "\"../../tool/\" & BUILD_DIR & \"/emit\""] {
        let makefile = format!(
            "if stale(Made.i3, path_of(m3makefile)) exec({command}, \"> Made.i3\") end
             derived_interface(Made, HIDDEN) implementation(Main) program(app)"
        );
        let sandbox =
            with(&[("a b/app/src/m3makefile", &makefile), ("a b/app/src/Main.m3", &printing(", Made", "Made.Name"))]);
        sandbox.write("a b/tool/src/m3makefile", "implementation(Main) Program(emit)");
        let run = || {
            let mut command = sandbox.m3_command();
            m3_testsuite::Outcome::of(command.args(["run", "a b/app", "--workspace", "."]), b"").unwrap()
        };
        for word in ["first", "second"] {
            sandbox.write("a b/tool/src/Main.m3", generator(word));
            run().prints(word).says("Running");
            assert!(!run().prints(word).stderr.contains("Running"));
        }
    }
}

#[test]
fn a_script_finds_generators_and_files_that_are_not_shipped_yet() {
    let makefile = r##"> script in write("#!/bin/sh", CR, "emit; cat ", PKG_USE, "/tool/src/data", CR) end
                       exec("@chmod +x script") exec("@./script")"##;
    let sandbox = with(&[("app/src/m3makefile", makefile), ("tool/src/data", "data")]);
    sandbox.write("tool/src/m3makefile", "implementation(Main) Program(emit)");
    sandbox.write("tool/src/Main.m3", printing("", "\"emitted \""));
    sandbox.m3("check app --workspace .").prints("emitted data");
}

#[test]
fn the_search_table_has_each_interface_once() {
    let makefile = r#"Interface(IP) generate_tfile() exec("@grep -c -x -e IP.i3 -e Text.i3 .M3IMPTAB") library(a)"#;
    with(&[("src/m3makefile", makefile), ("src/IP.i3", &naming("IP", "mine"))]).m3("check").prints("2\n");
}
