//! What follows from seeing the whole program: modules that are left out, and `--release` in several shards.

use std::path::Path;

use m3_testsuite::{Sandbox, Twins};

fn sandbox() -> Sandbox {
    Sandbox::new(env!("CARGO_BIN_EXE_m3").as_ref(), &Path::new(env!("CARGO_TARGET_TMPDIR")).join("cache"))
}

/// The names of the objects on the linker's command line.
fn linked(sandbox: &Sandbox, flags: &str) -> Vec<String> {
    let messages = sandbox.m3(&format!("build -v -o program {flags}")).exits_with(0).stderr;
    let command = messages.lines().rfind(|line| line.contains("--gc-sections")).expect("a command that links");
    let name = |path: &str| Some(path.strip_suffix(".o")?.rsplit('/').next()?.split_once('-')?.1.to_owned());
    command.split([' ', '"']).filter_map(name).collect()
}

#[test]
fn a_module_is_left_out_only_if_nothing_can_reach_it() {
    const REACHED: [&str; 7] = ["Called", "InConstant", "InField", "InFormal", "InMethod", "InVariable", "Named"];
    let sandbox = sandbox().with_own_cache();
    for name in REACHED.into_iter().chain(["CalledByDead", "Imported"]) {
        let heading = "PROCEDURE P (self: ROOT := NIL)";
        sandbox.write(format!("{name}.i3"), format!("INTERFACE {name}; {heading}; END {name}."));
        let body = format!("BEGIN IF self = self THEN IO.Put(\"{name} \") END END P");
        sandbox.write(format!("{name}.m3"), format!("MODULE {name}; IMPORT IO; {heading} = {body}; BEGIN END {name}."));
    }
    sandbox.write(
        "Main.m3",
        "UNSAFE MODULE Main;
         IMPORT Called, CalledByDead, Imported, InConstant, InField, InFormal, InMethod, InVariable, Named;
         TYPE Proc = PROCEDURE (self: ROOT := NIL);
         CONST Table = ARRAY OF Proc {InConstant.P};
         VAR variable: Proc := InVariable.P; first := 0;
         <*EXTERNAL \"Named__P\"*> PROCEDURE BySymbol (self: ROOT := NIL);
         PROCEDURE Dead () = BEGIN CalledByDead.P() END Dead;
         PROCEDURE Apply (p: Proc := InFormal.P) = BEGIN p() END Apply;
         BEGIN
           TRY LOOP Called.P(); EXIT END FINALLY Table[first]() END;
           NEW(REF RECORD p: Proc := InField.P END).p();
           Apply();
           NEW(OBJECT METHODS m () := InMethod.P END).m();
           variable();
           BySymbol()
         END Main.",
    );
    let objects = linked(&sandbox, "-O0");
    sandbox.run("program").prints(&format!("{} ", REACHED.join(" ")));
    for idle in ["CalledByDead.m3", "Imported.m3", "Lex.m3"] {
        assert!(!objects.iter().any(|object| object == idle), "{idle} is among {objects:?}");
    }
}

#[test]
fn a_large_release_is_split_and_prints_what_its_c_twin_does() {
    let (sandbox, twins) = (sandbox().with_own_cache(), Twins { module_count: 30 });
    twins.write(&sandbox);
    let shards = linked(&sandbox, "--release").into_iter().filter(|object| object == "program").count();
    assert!(shards > 1, "{shards} shards");

    let mut clang = sandbox.command("clang-22");
    assert!(
        clang.args(["-Wall", "-Wextra", "-Werror", "-o", "twin"]).args(twins.c_sources()).status().unwrap().success()
    );
    assert_eq!(sandbox.run("program").exits_with(0).stdout, sandbox.run("twin").exits_with(0).stdout);
}
