//! Which files make up a program that has no m3makefile.

use std::path::Path;

use crate::{naming, printing, sandbox, with};

#[test]
fn other_files_in_the_folder_are_no_concern() {
    let sandbox = with(&[
        ("Main.m3", &printing("", "\"main\"")),
        ("Second.m3", "MODULE Second EXPORTS Main; IMPORT IO; BEGIN IO.Put(\"second\") END Second."),
        ("Broken.m3", "MODULE Broken; BEGIN ?"),
        ("Binary.i3", "\0\0\0"),
        ("Folder.m3/file", ""),
    ]);
    sandbox.m3("run Main.m3").prints("main");
    sandbox.m3("run Second.m3").prints("second");
    sandbox.m3("run").exits_with(1).says("Main.m3, Second.m3");
}

#[test]
fn a_folder_without_a_main_module_can_only_be_checked() {
    let sandbox = sandbox();
    sandbox.m3("check").exits_with(1).says("no Modula-3 files");
    sandbox.write("A.i3", naming("A", "a"));
    sandbox.m3("check").exits_with(0);
    sandbox.m3("build").exits_with(1).says("exports `Main`");
    sandbox.write("B.i3", "INTERFACE B; CONST C = D; END B.");
    sandbox.m3("build").exits_with(1).says("B.i3:1");
    sandbox.m3("check A.i3").exits_with(0);
}

#[test]
fn the_folder_comes_first_and_then_each_include_folder() {
    let module = |text| format!("MODULE B; IMPORT IO; BEGIN IO.Put(\"{text} \") END B.");
    let sandbox = with(&[("app/Main.m3", &printing(", A, B", "A.Name & B.Name"))]);
    sandbox.write("app/A.i3", naming("A", "near ")).write("one/A.i3", naming("A", "far "));
    for folder in ["one", "two"] {
        sandbox.write(format!("{folder}/B.i3"), naming("B", folder)).write(format!("{folder}/B.m3"), module(folder));
    }
    sandbox.m3("run app -I one -I two").prints("one near one");
    sandbox.m3("run app -I two -I one").prints("two near two");
    sandbox.m3("run app").exits_with(1).says("cannot find the interface `B`");
}

#[test]
fn a_users_unit_hides_the_librarys_from_the_user_alone() {
    let sandbox = with(&[
        (
            "Main.m3",
            &printing(", Fmt, Text, List, IntList", "Text.Length() & List.Name & Fmt.Int(IntList.List1(3).head)"),
        ),
        ("Text.i3", "INTERFACE Text; PROCEDURE Length(): TEXT; END Text."),
        ("Text.m3", "MODULE Text; PROCEDURE Length(): TEXT = BEGIN RETURN \"long \" END Length; BEGIN END Text."),
        ("List.i3", &naming("List", "list ")),
        ("List.ig", "GENERIC INTERFACE List(); END List."),
    ]);
    sandbox.m3("run").prints("long list 3");
}

#[test]
fn m3_runtime_replaces_the_library_and_shows_its_warnings() {
    let (library, sandbox) = (sandbox(), with(&[("Main.m3", &printing(", Extra", "Extra.Name"))]));
    library.copy(&Path::new(env!("CARGO_MANIFEST_DIR")).join("../m3rt"));
    library
        .write("core/Extra.i3", naming("Extra", "live"))
        .write("core/Extra.m3", "MODULE Extra; VAR idle := 0; BEGIN END Extra.");
    let folder = library.path("");
    sandbox.m3_with(&[("M3_RUNTIME", folder.to_str().unwrap())], "run").prints("live").says("Extra.m3:1");
    sandbox.m3_with(&[("M3_RUNTIME", ".")], "run").exits_with(2);
}
