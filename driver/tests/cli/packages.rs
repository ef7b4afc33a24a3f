//! Making, importing, shipping and cleaning packages.

use std::fs;
use std::os::unix::fs::symlink;

use m3_testsuite::{Outcome, Sandbox};

use crate::{M3, naming, printing, sandbox, with};

fn build_folder(root: &str) -> String {
    let name = with(&[("m3makefile", "write(BUILD_DIR)")]).m3("check").output();
    format!("{root}/{name}")
}

fn add_library(sandbox: &Sandbox, folder: &str) {
    sandbox.write(format!("{folder}/lib/src/m3makefile"), "Interface(Lib) library(lib)");
    sandbox.write(format!("{folder}/lib/src/Lib.i3"), naming("Lib", folder));
}

fn importer() -> Sandbox {
    let makefile = "import(libm3) import(lib) implementation(Main) program(app)";
    with(&[("app/src/m3makefile", makefile), ("app/src/Main.m3", &printing(", Lib", "Lib.Name"))])
}

#[test]
fn new_build_and_clean() {
    let sandbox = sandbox();
    sandbox.m3("new hello").exits_with(0);
    sandbox.m3("new hello").exits_with(1).says("exists already");
    sandbox.m3("new --lib words").exits_with(0);
    sandbox
        .m3("build --workspace . --deny-warnings")
        .prints("hello  built\nwords  built\n2 built, 0 failed, 0 skipped\n");
    let folder = build_folder("hello");
    sandbox.run(format!("{folder}/hello")).prints("Hello, world!\n");
    sandbox.m3("run words").exits_with(2).says("library");

    sandbox.write(format!("{folder}/notes"), "mine");
    sandbox.write("hello/src/m3overrides", "exec(\"@mkdir -p made; touch made/file; ln -sf ../src link\")");
    sandbox.m3("build hello/src").exits_with(0);
    sandbox.m3("clean --workspace .").exits_with(0);
    assert_eq!(fs::read_dir(sandbox.path(&folder)).unwrap().count(), 1);
    assert_eq!(sandbox.read(format!("{folder}/notes")), b"mine");
    assert!(sandbox.path("hello/src/Main.m3").exists() && !sandbox.path(build_folder("words")).exists());
}

#[test]
fn imports_are_sought_in_overrides_the_workspace_m3_path_and_shipped_packages() {
    let sandbox = importer();
    let run = |flags| sandbox.m3_with(&[("M3_PATH", "absent:path")], &format!("run app {flags}"));
    run("").exits_with(1).says("cannot find the package `lib`");
    add_library(&sandbox, "shipped");
    sandbox.m3("ship shipped/lib").exits_with(0);
    fs::remove_dir_all(sandbox.path("shipped")).unwrap();
    run("").prints("shipped");
    for place in ["path", "workspace", "override"] {
        add_library(&sandbox, place);
    }
    run("").prints("path");
    run("--workspace workspace").prints("workspace");
    sandbox.write("app/src/m3overrides", r#"override(lib, "../../override") override(libm3, "../../override")"#);
    sandbox.write("override/libm3/src/m3makefile", "error(\"not ours\")");
    run("--workspace workspace").prints("override");
    run("--no-overrides").prints("path");
    sandbox.write("app/src/m3overrides", r#"override(lib, "/absent") include(ROOT & "/m3overrides")"#);
    run("").prints("path").says("the override of `lib` is ignored").says("the rest of");
}

#[test]
fn a_shipped_library_keeps_its_templates_derived_units_and_c() {
    let sandbox = importer();
    let makefile = r#"
        > Lib.i3 in write("INTERFACE Lib; CONST Name = \"derived\"; <*EXTERNAL*> PROCEDURE n(): INTEGER; END Lib.") end
        derived_interface(Lib, VISIBLE) c_source("c/n") template(greet) import_lib(m, "/usr/lib") library(lib)"#;
    sandbox
        .write("lib/src/m3makefile", makefile)
        .write("lib/src/greet.tmpl", "readonly proc greet() is write(hello) end");
    sandbox
        .write("lib/src/c/n.c", "#include \"n.h\"\nlong n(void) { return N; }")
        .write("lib/src/c/n.h", "#define N 8");
    sandbox.write("app/src/m3makefile", "import(lib) greet() implementation(Main) Program(app) ManPage(app, 1)");
    sandbox
        .write("app/src/Main.m3", printing(", Fmt, Lib", "Lib.Name & Fmt.Int(Lib.n())"))
        .write("app/src/app.1", "page");
    for _ in 0..2 {
        sandbox.m3("ship lib").exits_with(0);
    }
    fs::remove_dir_all(sandbox.path("lib")).unwrap();
    sandbox.m3("ship app").prints("hello");
    sandbox.run(sandbox.outside("home/bin/app")).prints("derived8");
    assert_eq!(sandbox.read(sandbox.outside("home/man/man1/app.1")), b"page");
    sandbox.m3("ship ../home/pkg/lib").exits_with(1).says("its own sources");
}

#[test]
fn hidden_interfaces_clashes_and_cycles_are_reported() {
    let sandbox = importer();
    add_library(&sandbox, ".");
    let check = || sandbox.m3("check app --workspace . --message-format short");
    sandbox.write("lib/src/m3makefile", "interface(Lib) library(lib)");
    check().exits_with(0).says("Main.m3:1:25: warning[hidden-interface]");
    sandbox.write("lib/src/m3makefile", "import(other) Interface(Lib) library(lib)");
    sandbox.write("other/src/m3makefile", "Interface(Lib) library(other)").write("other/src/Lib.i3", naming("Lib", ""));
    check().exits_with(1).says("error[duplicate-unit]");
    sandbox.write("other/src/m3makefile", "import(lib)");
    assert_eq!(check().exits_with(1).says("in a cycle: lib -> other -> lib").stderr.lines().count(), 1);
}

#[test]
fn a_packages_own_module_replaces_an_imported_one() {
    let module =
        |name| format!("MODULE Lib; PROCEDURE Name(): TEXT = BEGIN RETURN \"{name}\" END Name; BEGIN END Lib.");
    let sandbox = with(&[
        ("lib/m3makefile", "Module(Lib) library(lib)"),
        ("lib/Lib.i3", "INTERFACE Lib; PROCEDURE Name(): TEXT; END Lib."),
        ("lib/Lib.m3", &module("imported")),
        ("app/m3makefile", "import(lib) implementation(Lib) implementation(Main) program(app)"),
        ("app/Lib.m3", &module("own")),
        ("app/Main.m3", &printing(", Lib", "Lib.Name()")),
    ]);
    sandbox
        .m3("run app --workspace . --message-format short")
        .prints("own")
        .says("Lib.m3:1:8: warning[replaced-module]");
}

#[test]
fn no_exec_refuses_commands_and_writes_outside_the_build_folder() {
    let sandbox = with(&[("p/src/m3makefile", "> inside in end fs_mkdir(\"a/b\") list(My, Text)"), ("victim", "safe")]);
    sandbox.m3("check p --no-exec").exits_with(0);
    let scripts = [
        r#"exec("echo > ../../victim")"#,
        r#"x = q_exec_get("echo > ../../victim")"#,
        r#"x = compile_c([], "../../victim", [], "", "")"#,
        r#">> "../../victim" in write(x) end"#,
        r#"cd("../..") fs_putfile(victim, x)"#,
        r#"fs_rmrec("../..")"#,
        r#"cp_if(inside, "../../victim")"#,
        r#"link_file("../..", door) fs_putfile("door/victim", x)"#,
        r#"build_generic_intf("../../victim", List, [Text], HIDDEN)"#,
        r#"SYSTEM_LIBS{X} = ["-Wl,-Map=victim"] import_sys_lib(X)"#,
    ];
    for script in scripts {
        sandbox.write("p/src/m3makefile", script).m3("build p --no-exec").exits_with(1).says("--no-exec refuses");
        assert_eq!(sandbox.read("victim"), b"safe");
    }
}

#[test]
fn what_an_interrupted_command_wrote_is_stale() {
    let makefile =
        r#"if stale(out, path_of(m3makefile)) exec("@echo " & RESULT & " > out;", END) end write(fs_contents(out))"#;
    let sandbox = with(&[("src/m3makefile", makefile)]);
    let killed = sandbox.m3_command().args(["check", "-DRESULT=half", "-DEND=kill -9 $PPID"]).status().unwrap();
    assert_eq!(killed.code(), None);
    sandbox.m3("check -DRESULT=whole -DEND=true").prints("whole\n");
    sandbox.m3("check -DRESULT=again -DEND=true").prints("whole\n");
}

#[test]
fn an_m3makefile_can_build_a_program_in_c() {
    let makefile =
        r#"x = compile_c(path_of(t.c), t.o, ["-DT=\\\"c\\\""], "", "") x = m3_link(t, [], t.o, [], "") exec("@./t")"#;
    let source = "#include <stdio.h>\nint main(void) { puts(T); }";
    with(&[("src/m3makefile", makefile), ("src/t.c", source)]).m3("check").prints("c\n");
}

#[test]
fn cm3s_command_line_works_through_a_link() {
    let sandbox = importer();
    add_library(&sandbox, "near");
    sandbox.write("app/src/m3overrides", "override(lib, TOP & SL & near)");
    symlink(M3, sandbox.path("cm3")).unwrap();
    let cm3 = |folder: &str, arguments: &str| {
        let mut command = sandbox.command(sandbox.path("cm3"));
        Outcome::of(command.current_dir(sandbox.path(folder)).args(arguments.split_whitespace()), b"").unwrap()
    };
    cm3("app", "").exits_with(1).says("cannot find the package `lib`");
    assert_eq!(cm3("app/src", "-build -x -DTOP=../.. -O -keep -silent").exits_with(0).stderr, "");
    let folder = build_folder("app");
    sandbox.run(format!("{folder}/app")).prints("near");
    cm3("app", "-realclean").exits_with(0);
    assert!(!sandbox.path(folder).exists());
    cm3("app", "-frobnicate").exits_with(2);
    assert!(sandbox.m3("cm3 -version").output().starts_with("m3 version"));

    sandbox.write("loose/Main.m3", printing("", "\"loose\""));
    cm3("loose", "-commands").exits_with(0);
    sandbox.run(format!("{}/prog", build_folder("loose"))).prints("loose");
    cm3("loose", "-clean").exits_with(0);
    assert_eq!(fs::read_dir(sandbox.path("loose")).unwrap().count(), 1);
}

#[test]
fn an_m3makefile_can_run_its_own_programs_and_the_builder() {
    let makefile = r#"implementation(Main) program(first) program(second) program(second)
                      if FileExists(first) and not stale(second, second) exec("@./first; ./second") end
                      write(sub(q_exec_get("cm3 -version")[1], 0, 2))"#;
    let sandbox = with(&[("src/m3makefile", makefile), ("src/Main.m3", &printing("", "\"ran \""))]);
    sandbox.m3("build").prints("ran ran m3");
    sandbox.write("src/Main.m3", printing("", "1")).m3("build").exits_with(1).says("expected `TEXT`");
    sandbox.write("src/m3makefile", "library(a) program(a)").m3("build").exits_with(1).says("both a program and");
}

#[test]
fn c_sources_have_m3cores_header_and_may_be_cxx() {
    let interface = "INTERFACE C; <*EXTERNAL*> PROCEDURE Word (n: INTEGER): TEXT; END C.";
    let c = "#include \"m3core.h\"\nconst char *stars(INTEGER);\n\
             TEXT __cdecl Word(INTEGER n) { return M3toC__CopyStoT(stars(n)); }";
    let cxx = "#include \"m3core.h\"\n#include <string>\n\
               extern \"C\" const char *stars(INTEGER n) { return (new std::string(n, '*'))->c_str(); }";
    let sandbox = with(&[
        ("src/m3makefile", "interface(C) c_source(word) cxx_source(stars) implementation(Main) program(app)"),
        ("src/Main.m3", &printing(", C, M3toC", "C.Word(3) & M3toC.StoT(NIL)").replace("MODULE", "UNSAFE MODULE")),
    ]);
    sandbox.write("src/C.i3", interface).write("src/word.c", c).write("src/stars.cpp", cxx).m3("run").prints("***");
    let only_cxx = "#include \"m3core.h\"\nextern \"C\" TEXT Word(INTEGER) { return M3toC__CopyStoT(\"++\"); }";
    sandbox.write("src/word.c", only_cxx).m3("run").prints("++");
}

#[test]
fn a_program_ends_in_silence_when_nobody_reads_its_output() {
    let makefile = r#"implementation(Main) program(yes) exec("@(./yes 2>&3; echo $? >&3) 3>log | true; cat log")"#;
    let main = "MODULE Main; IMPORT IO; BEGIN LOOP IO.Put(\"y\") END END Main.";
    with(&[("src/m3makefile", makefile), ("src/Main.m3", main)]).m3("check").prints("141\n");
}

#[test]
fn half_of_a_generic_may_be_blank() {
    let module = "GENERIC MODULE G (); BEGIN END G.";
    let files = [("m3makefile", "generic_module(G) library(a)"), ("G.ig", "(* unused *)"), ("G.mg", module)];
    with(&files).m3("check").exits_with(0);
}
