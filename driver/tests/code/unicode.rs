//! The two sizes of WIDECHAR: how a build chooses, and what crosses from one to the other or to C.

use m3_testsuite::{Outcome, Sandbox};

const PRINTS_SIZE: &str = "MODULE Main; IMPORT IO; BEGIN IO.PutInt(BITSIZE(WIDECHAR)) END Main.";
const ASK: &str = "Unicode_WIDECHAR = \"TRUE\"";

#[test]
fn the_command_line_chooses_and_the_cache_keeps_the_sizes_apart() {
    let sandbox = super::sandbox();
    sandbox.write("Main.m3", PRINTS_SIZE);
    for (flags, size) in [
        ("", "16"),
        ("--widechar 32", "32"),
        ("-DUnicode_WIDECHAR", "32"),
        ("-DUnicode_WIDECHAR=", "16"),
        ("-DUnicode_WIDECHAR --widechar 16", "16"),
    ] {
        sandbox.m3(&format!("run {flags}")).prints(size);
    }
    sandbox.m3("run --widechar 21").exits_with(2).says("16, 32");
}

/// `app` imports `codec`, which has an interface only if its m3makefile knows of Unicode.
fn with_app(before: &str, after: &str) -> Sandbox {
    let sandbox = super::sandbox();
    sandbox
        .write("codec/m3makefile", "if defined(\"Unicode_WIDECHAR\") Interface(Codec) end library(codec)")
        .write("codec/Codec.i3", "INTERFACE Codec; CONST Size = BITSIZE(WIDECHAR); END Codec.")
        .write("asker/m3makefile", format!("{ASK} import(codec) library(asker)"))
        .write("app/m3makefile", format!("{before} import(codec) implementation(Main) program(app) {after}"))
        .write("app/Main.m3", "MODULE Main; IMPORT Codec, IO; BEGIN IO.PutInt(Codec.Size) END Main.");
    sandbox
}

#[test]
fn an_m3makefile_chooses_for_its_imports_and_its_importers() {
    let run = |sandbox: &Sandbox, flags: &str| sandbox.m3(&format!("run app --workspace . {flags}"));
    let silent = with_app("", "");
    run(&silent, "").exits_with(1).says("Codec");
    run(&silent, "--widechar 32").prints("32");
    for (before, after) in [(ASK, ""), ("import(asker)", ""), ("", "import(asker)")] {
        let sandbox = with_app(before, after);
        run(&sandbox, "").prints("32");
        sandbox.m3("check --workspace .").exits_with(0);
    }
}

#[test]
fn cm3s_switches_override_the_variable_even_for_a_program_that_the_m3makefile_runs() {
    let sandbox = super::sandbox();
    sandbox.write("Main.m3", PRINTS_SIZE);
    for (setting, switch, size) in [(ASK, "", "32"), (ASK, "-widechar16", "16"), ("", "-widecharuni", "32")] {
        sandbox.write("m3makefile", format!("{setting} implementation(Main) program(size) exec(\"@./size\")"));
        sandbox.m3(&format!("cm3 {switch}")).prints(size);
    }
}

#[test]
fn each_size_reads_the_others_pickles_if_the_characters_fit() {
    let sandbox = super::sandbox();
    sandbox.write("Main.m3", include_str!("WidePickles.m3"));
    let run = |bits: u32, arguments: &str| sandbox.m3(&format!("run --widechar {bits} -- {arguments}"));
    run(16, "write").prints("");
    run(32, "read").prints("65535 65535 65535 refused ");
    run(32, "write").prints("");
    run(32, "read").prints("1114111 1114111 65535 1114111 ");
    run(16, "read").prints("refused refused 65535 refused ");
}

#[test]
fn the_header_of_a_library_follows() {
    let sandbox = super::sandbox();
    let declarations = "TYPE Pair = RECORD byte: CHAR; wide: WIDECHAR END; CONST Last = LAST(WIDECHAR);";
    let heading = "PROCEDURE Next(c: WIDECHAR; READONLY pair: Pair): WIDECHAR";
    let body = "BEGIN RETURN VAL(ORD(c) + ORD(pair.wide), WIDECHAR) END Next;";
    sandbox.write("Wide.i3", format!("INTERFACE Wide; {declarations} {heading}; END Wide."));
    sandbox.write("Wide.m3", format!("MODULE Wide; {heading} = {body} BEGIN END Wide."));
    sandbox.write(
        "host.c",
        r#"#include "libwide.h"
        #include <stdio.h>
        int main(void) {
          Wide_Pair pair = {'a', Wide_Last - 1};
          wide_start(0, NULL);
          printf("%d %lX", (int)sizeof pair, (long)Wide_Next(1, &pair));
        }"#,
    );
    for (bits, output) in [(16, "4 FFFF"), (32, "8 10FFFF")] {
        sandbox.m3(&format!("build Wide.i3 --lib static --widechar {bits}")).exits_with(0);
        let arguments = "-Wall -Wextra -Werror -pthread host.c libwide.a -lm -o host".split(' ');
        Outcome::of(sandbox.command("cc").args(arguments), b"").expect("cc is installed").exits_with(0);
        sandbox.run("host").prints(output);
    }
}
