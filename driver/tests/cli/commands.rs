//! Options, messages and exit statuses.

use std::collections::BTreeSet;
use std::path::Path;

use m3_testsuite::Outcome;
use serde_json::{Value, json};

use crate::{M3, printing, sandbox, with};

const WARNED: &str = "MODULE Main; VAR idle: INTEGER; BEGIN END Main.";
const WRONG: &str = "MODULE Main;\nBEGIN\n  nothing := 1 (* \x1b[2J\u{9b}\u{202e} *)\nEND Main.";

#[test]
fn run_passes_on_the_arguments_and_the_status() {
    let main = "MODULE Main; IMPORT IO, Params, Process; BEGIN IO.Put(Params.Get(2)); Process.Exit(7) END Main.";
    assert_eq!(with(&[("Main.m3", main)]).m3("run -- one -two").exits_with(7).output(), "-two");
}

#[test]
fn build_names_the_program_after_its_file_and_spares_the_sources() {
    let (source, sandbox) = ("MODULE Hello EXPORTS Main; IMPORT IO; BEGIN IO.Put(\"hi\") END Hello.", sandbox());
    sandbox.write("it's here/Hello.m3", source).write("Hello.m3", source);
    sandbox.m3("build").exits_with(0).says("Built Hello");
    sandbox.run("Hello").prints("hi");
    assert_eq!(sandbox.m3("build -q -o out/greet").exits_with(0).stderr, "");
    sandbox.run("out/greet").prints("hi");
    sandbox.m3("build -o Hello.m3").exits_with(2);
    sandbox.m3("build -o out").exits_with(2).says("is a folder");
    assert_eq!(sandbox.read("Hello.m3"), source.as_bytes());
    assert_eq!(sandbox.m3_command().args(["run", "it's here"]).output().unwrap().stdout, b"hi");
}

#[test]
fn wrong_usage_exits_with_2() {
    let sandbox = with(&[("Main.m3", WARNED), ("Other.m3", ""), ("notes.txt", "")]);
    let mistakes = ["", "make", "build -O4", "build -j0", "build absent", "build -I absent", "run notes.txt"];
    let more = ["run Main.m3 Other.m3", "check --target vax", "build --cpu abacus", "build --release -O0"];
    for arguments in mistakes.into_iter().chain(more) {
        sandbox.m3(arguments).exits_with(2);
    }
}

#[test]
fn emit_writes_each_form() {
    let sandbox = with(&[("Main.m3", &printing("", "\"emitted\""))]);
    for (form, file, sign) in [("hir", "Main.hir", "Put"), ("llvm-ir", "Main.ll", "define"), ("asm", "Main.s", ".text")]
    {
        sandbox.m3(&format!("build --emit {form}")).exits_with(0);
        let text = String::from_utf8(sandbox.read(file)).unwrap();
        assert!(text.contains(sign), "{text}");
        sandbox.m3(&format!("build --emit {form} -o -")).prints(&text);
    }
    sandbox.m3("build --emit obj --target s390x -o far.o").exits_with(0);
    assert_eq!(sandbox.read("far.o")[..6], *b"\x7fELF\x02\x02");
}

#[test]
fn graph_gives_the_units_or_their_order() {
    let sandbox = with(&[
        ("Main.m3", "MODULE Main; IMPORT Hall; BEGIN Hall.Open() END Main."),
        ("Hall.i3", "INTERFACE Hall; PROCEDURE Open(); END Hall."),
        ("Builder.m3", "MODULE Builder EXPORTS Hall; PROCEDURE Open() = BEGIN END Open; BEGIN END Builder."),
    ]);
    sandbox.m3("graph --order").prints("Builder\nMain\n");
    assert!(sandbox.m3("graph --order --library").output().lines().count() > 2);
    assert!(sandbox.m3("graph").output().contains("\"Main.m3\" -> \"Hall.i3\""));
}

#[test]
fn warnings_can_be_hidden_or_denied_and_survive_the_cache() {
    let sandbox = with(&[("Main.m3", WARNED)]);
    for _ in 0..2 {
        sandbox.m3("build").exits_with(0).says("warning[");
        sandbox.m3("build --deny-warnings").exits_with(1).says("--deny-warnings");
        assert_eq!(sandbox.m3("build -wq").exits_with(0).stderr, "");
    }
}

#[test]
fn messages_are_sorted_and_json_has_every_field() {
    let sandbox = with(&[("Main.m3", &WRONG.replace("Main;", "Main; IMPORT A; <*NOWARN*>"))]);
    sandbox.write("A.i3", "INTERFACE A;\nCONST C = D; END A.");
    let lines = sandbox.m3("check --message-format json").exits_with(1).stderr;
    let messages: Vec<Value> = lines.lines().map(|line| serde_json::from_str(line).unwrap()).collect();
    let fields = ["severity", "file", "line", "column", "end_line", "end_column"];
    let places: Vec<_> = messages.iter().map(|message| fields.map(|field| &message[field])).collect();
    assert_eq!(json!(places), json!([["error", "A.i3", 2, 11, 2, 12], ["error", "Main.m3", 3, 3, 3, 10]]));
    let short = sandbox.m3("check --message-format short").stderr;
    let (code, text) = (messages[0]["code"].as_str().unwrap(), messages[0]["message"].as_str().unwrap());
    assert_eq!(short.lines().next().unwrap(), format!("A.i3:2:11: error[{code}]: {text}"));
    sandbox.m3("check absent --message-format json").says(r#"{"severity":"error","code":"usage""#);
}

#[test]
fn only_our_own_colour_reaches_the_terminal() {
    let sandbox = with(&[("Main.m3", WRONG)]);
    let plain = sandbox.m3("check").exits_with(1).says("␛[2J").stderr;
    assert!(!plain.contains(|c: char| c.is_control() && c != '\n' || c == '\u{202e}'), "{plain:?}");
    assert!(!sandbox.m3("check --color always").says("\x1b[").stderr.contains("\x1b[2J"));
    sandbox.m3_with(&[("CLICOLOR_FORCE", "1")], "check").says("\x1b[");
    assert_eq!(sandbox.m3_with(&[("CLICOLOR_FORCE", "1"), ("NO_COLOR", "1")], "check").stderr, plain);
}

#[test]
fn a_long_line_is_cut_around_the_mistake() {
    let padding = "1 + ".repeat(5000);
    let sandbox = with(&[("Main.m3", &format!("MODULE Main; BEGIN EVAL {padding}oops + {padding}1 END Main."))]);
    assert!(sandbox.m3("check").says("Main.m3:1:20025").says("+ oops +").stderr.len() < 2000);
}

#[test]
fn syntax_only_parses_every_unit_below_the_path() {
    let sandbox = with(&[("a/Main.m3", WRONG), ("b/deep/Broken.ig", "GENERIC INTERFACE Broken(")]);
    sandbox.m3("check --syntax-only a").exits_with(0);
    sandbox.m3("check --syntax-only").exits_with(1).says("b/deep/Broken.ig:1");
}

#[test]
fn the_whole_library_builds_without_warnings() {
    let files = m3rt::files();
    let interfaces = files.iter().filter(|(path, _)| path.extension().is_some_and(|extension| extension == "i3"));
    let names: BTreeSet<_> = interfaces.filter_map(|(path, _)| path.file_stem()?.to_str()).collect();
    assert!(names.contains("Text") && names.contains("SIO"));
    let imports: String =
        names.iter().filter(|&&name| name != "Main").map(|name| format!("IMPORT {name}; <*NOWARN*>\n")).collect();
    let sandbox = with(&[("Main.m3", &format!("UNSAFE MODULE Main;\n{imports}BEGIN END Main."))]);
    let library = Path::new(env!("CARGO_MANIFEST_DIR")).join("../m3rt");
    // With C in the program, no module is left out for being unused.
    sandbox.write("foreign.c", "int foreign;");
    for command in ["check", "check --target i686", "check --target i686 --widechar 32", "run --verify-ir . foreign.c"]
    {
        sandbox.m3_with(&[("M3_RUNTIME", library.to_str().unwrap())], &format!("{command} --deny-warnings")).prints("");
    }
}

#[test]
fn make_install_gives_a_compiler_that_needs_no_checkout() {
    let sandbox = with(&[("Main.m3", &printing("", "\"installed\""))]);
    let mut make = sandbox.command("make");
    make.args(["-C", concat!(env!("CARGO_MANIFEST_DIR"), "/.."), "install", &format!("M3={M3}")]);
    Outcome::of(make.arg(format!("PREFIX={}", sandbox.path("a prefix").display())), b"").unwrap().exits_with(0);
    Outcome::of(sandbox.command(sandbox.path("a prefix/bin/m3")).arg("run"), b"").unwrap().prints("installed");
    let text = |path| String::from_utf8(sandbox.read(format!("a prefix/share/{path}"))).unwrap();
    assert!(text("bash-completion/completions/m3").contains("--keep-going"));
    assert!(text("man/man1/m3-build.1").contains(r"\-\-emit"));
}
