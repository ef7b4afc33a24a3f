//! Exceptions among the frames of C++, and which unwinder a program gets.

use m3_testsuite::Sandbox;

use super::libraries::{build, run, with_files_of};

const EXPECTED: &str = include_str!("cxx/expected.out");

fn with_cxx() -> Sandbox {
    let sandbox = with_files_of("cxx");
    run(&sandbox, "c++ -Wall -Wextra -Werror -O2 -fPIC -c native.cpp").exits_with(0);
    run(&sandbox, "c++ -shared native.o -o libnative.so").exits_with(0);
    sandbox
}

#[test]
fn exceptions_pass_the_other_language_however_it_is_linked() {
    let sandbox = with_cxx();
    for how in [
        "native.o -l stdc++ -O0",
        "native.o -l stdc++ --release",
        "native.o -l :libstdc++.a",
        "native.o -l stdc++ --static",
        "libnative.so",
    ] {
        build(&sandbox, &format!("Main.m3 {how} -o program"));
        run(&sandbox, "env LD_LIBRARY_PATH=. ./program").prints(EXPECTED);
        run(&sandbox, "env LD_LIBRARY_PATH=. ./program stray")
            .exits_with(70)
            .says("runtime error: unhandled exception Main.Ours(\"12345 ours\")");
    }
}

#[test]
fn cxx_that_is_loaded_late_shares_the_unwinder() {
    let sandbox = with_cxx();
    sandbox.write(
        "Late.m3",
        r#"UNSAFE MODULE Late EXPORTS Main;
        IMPORT Ctypes, IO, M3toC;
        <*FATAL ANY*>
        EXCEPTION Stop;
        TYPE Body = PROCEDURE () RAISES ANY;
        <*EXTERNAL*> PROCEDURE dlopen (name: Ctypes.char_star; flags: Ctypes.int): ADDRESS;
        <*EXTERNAL*> PROCEDURE dlsym (library: ADDRESS; name: Ctypes.char_star): PROCEDURE (body, atEnd: Body) RAISES ANY;
        PROCEDURE Raise () RAISES {Stop} = BEGIN RAISE Stop END Raise;
        PROCEDURE AtEnd () = BEGIN IO.Put("destroyed") END AtEnd;
        VAR destroys := dlsym(dlopen(M3toC.CopyTtoS("./libnative.so"), 1), M3toC.CopyTtoS("destroys"));
        BEGIN TRY destroys(Raise, AtEnd) EXCEPT Stop => IO.Put(", caught") END END Late."#,
    );
    sandbox.m3("run -q Late.m3").prints("destroyed, caught");
}

#[test]
fn a_program_that_cannot_meet_the_shared_unwinder_does_not_load_it() {
    let sandbox = super::sandbox();
    sandbox.write("Main.m3", "MODULE Main; IMPORT IO; BEGIN IO.Put(\"hello\") END Main.").write("a.c", "int a;");
    let loads_it = |arguments: &str| {
        build(&sandbox, &format!("Main.m3 {arguments} -o program"));
        run(&sandbox, "ldd program").exits_with(0).output().contains("libgcc_s")
    };
    assert!(!loads_it("") && !loads_it("a.c") && loads_it("-l z"));
}
