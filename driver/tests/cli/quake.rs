//! The language of m3makefiles.

use m3_testsuite::Outcome;

use crate::with;

fn run(script: &str) -> Outcome {
    with(&[("src/m3makefile", script)]).m3_with(&[("FRUIT", "fig")], "check")
}

/// Runs `prelude`, then compares each expression with its text.
fn evaluates(prelude: &str, table: &[(&str, &str)]) {
    let writes: String = table.iter().map(|(expression, _)| format!("write(\"\" & ({expression}), \"|\")\n")).collect();
    let output = run(&format!("{prelude}\n{writes}")).exits_with(0).output();
    let found: Vec<_> = table.iter().map(|&(expression, _)| expression).zip(output.split('|')).collect();
    assert_eq!(found, table);
}

#[test]
fn values_and_operators() {
    let prelude =
        r#"a = ["x", ["y", "z"],]  a += ["w"]  a[0] = "v"  t = {"k": "v", bare}  t{"n"} = a  /* note */ % note"#;
    evaluates(
        prelude,
        &[
            ("a", "v y z w"),
            (r#"a["2"] & len(a)"#, "z4"),
            ("t", "k bare n"),
            (r#"t{"n"}[1] & t{bare} & t{"absent"}"#, "y"),
            ("\"a\\tb\\\\\\\"\\\nc\"", "a\tb\\\"c"),
            ("un-quoted.name", "un-quoted.name"),
            ("$FRUIT & $NO_SUCH_VARIABLE", "fig"),
            (r#"not t contains "k" & "" or """#, ""),
            (r#""" and "" or not not "x""#, "TRUE"),
            ("equal(a, a) & equal([], []) & equal(1, \"1\")", "TRUETRUE"),
            (r#"empty({}) & empty(a) & defined("a") & defined("b")"#, "TRUETRUE"),
        ],
    );
}

#[test]
fn scopes_and_control() {
    let prelude = r#"
        x = "global"
        proc peek() is return x end
        proc shadow() is local x = "local"  leak = x  return peek() end
        proc first_long(words) is foreach w in words if sub(w, 2, 1) return w end end return "none" end
        proc apply(f, v) is return f(v) end
        proc both() is count += "x" return "" end
        foreach x in [1, 2] readonly inner = x  last = inner end
        if both() and both() else quake("made = x") end"#;
    evaluates(
        prelude,
        &[
            ("shadow() & leak", "globallocal"),
            ("first_long([a, long, longer]) & first_long([])", "longnone"),
            ("apply(len, four)", "4"),
            (r#"last & defined("inner") & x"#, "2global"),
            ("count & made", "x xglobal"),
        ],
    );
}

#[test]
fn texts_and_pathnames() {
    evaluates(
        "",
        &[
            (r#"format("%s-%s", a, [b, c])"#, "a-b c"),
            (r#"split("a,b;;c", ",;") & sub("héllo", 1, 99) & pos("héllo", "l") & pos("a", "b")"#, "a b céllo2-1"),
            (r#"skipl(" a ") & skipr(" b ") & compress(" c ") & squeeze("d\n\n\n\ne")"#, "a  bcd\n\ne"),
            (r#"subst("aaa", a, b, 2) & subst_chars(abc, ac, xy) & del_chars(abc, b) & escape("\\")"#, r"bbaxbyac\\"),
            (
                r#"subst_env("$FRUIT, ${FRUIT}s, $") & bool(Yes) & bool(no) & tcontains(abc, bc)"#,
                "fig, figs, $TRUETRUE",
            ),
            ("add_suffix(add_prefix([a, b], p), s)", "pas pbs"),
            (r#"[pn_decompose("/a/b"), pn_compose(["", a, b]), pn_prefix("/a"), pn_prefix("a/b")]"#, "/ a b a/b / a"),
            (r#"[pn_last("a/b.c"), pn_base("a.b/c"), pn_lastbase("a/b.c"), pn_lastext("a.b.c")]"#, "b.c a.b/c b c"),
            (r#"[pn_join2(pn_parent(), b, c), pn_replace_ext(a.b, c), normalize("/a", "/a/b")]"#, "../b.c a.c b"),
            ("[len(date()), len(datetime()), OS_TYPE, path_of(x), pkg_subdir()]", "10 19 POSIX ../src/x src"),
        ],
    );
}

#[test]
fn files_and_commands() {
    let prelude = r#"
        > a in write("one ") > b in write("inner") end end  >> a in write("two") end
        fs_mkdir("d/e")  fs_cp(a, "d/f")  cp_if(b, d)  fs_touch("d/g")  fs_rmfile("d/g")  fs_rmfile("absent")
        pushd(d)  exec("@echo", ["x", "y"], "> out")  popd()  exec("-@exit 1")
        q_exec("ls absent &> err; echo more &>> 'an other'")  q_exec_put("cat > put", "fed")"#;
    evaluates(
        prelude,
        &[
            (r#"fs_contents("d/f") & fs_contents("d/b") & fs_contents("d/out")"#, "one twoinnerx y\n"),
            (r#"[fs_lsfiles(d, TRUE), fs_lsdirs(d, "")]"#, "b f out d/e"),
            (r#"[try_exec("@exit 3"), q_exec_get("echo hi >&2; exit 4")]"#, "3 4 hi\n"),
            (r#"tcontains(fs_contents(err), absent) & fs_contents("an other") & fs_contents(put)"#, "TRUEmore\nfed"),
            ("stale(put, a) & stale(absent, a) & stale(a, [b, absent])", "TRUETRUE"),
            ("fs_rmrec(d) & fs_exists(d) & unlink_file(a) & unlink_file(a)", "TRUE"),
        ],
    );
}

#[test]
fn each_mistake_has_its_code_and_place() {
    let deep = format!("x = {}1{}", "(".repeat(2000), ")".repeat(2000));
    let mistakes = [
        ("x = \"open\ny = \"b\"", "1:5: error[quake-syntax]: this text has no closing"),
        ("if x\n  write(x)\n", "error[quake-syntax]: expected a statement or `end`, but the file ends"),
        ("module(A B)", "1:10: error[quake-syntax]: expected `)`, found `B`"),
        ("module A", "1:1: error[quake-syntax]: expected `=` or a list of arguments"),
        ("x = 1 /* open", "1:7: error[quake-syntax]: this comment"),
        (&deep, "error[quake-nesting-too-deep]"),
        ("proc f() is f() end f()", "1:13: error[quake-recursion-too-deep]"),
        ("proc f(x) is f(x & x) end f(a)", "error[quake-value-too-large]"),
        ("include(m3makefile)", "1:1: error[quake-include-cycle]"),
        ("readonly x = 1\nx = 2", "2:1: error[quake-readonly]"),
        ("proc write() is end", "1:6: error[quake-readonly]"),
        ("x = [a][1]", "1:5: error[quake-index-out-of-range]"),
        ("x = y{1}", "1:5: error[quake-wrong-value]: expected a table, found the text \"y\""),
        ("table(A, B)", "`table` takes 3 arguments, but is given 2"),
        ("error(\"stop \", [a, b], CR)", "1:1: error[quake-error]: stop ab\n"),
        ("exec(\"@exit 9\")", "error[quake-command-failed]: the command `exit 9` failed with status 9"),
        ("\nmodule(Absent)", "2:1: error[quake-file]: there is no file `src/Absent.i3`"),
        ("import(absent)", "1:1: error[quake-missing-package]"),
        ("library(a) program(b)", "1:12: error[quake-bad-call]"),
    ];
    for (script, message) in mistakes {
        let sandbox = with(&[("src/m3makefile", script)]);
        sandbox.m3("check --message-format short").exits_with(1).says(message);
    }
}

#[test]
fn tables_nest_to_any_depth() {
    let prelude = format!("a = [1] {} t = {{}} foreach i in a t = {{k: t}} end", "a += a ".repeat(19));
    evaluates(&prelude, &[("len(a) & t", "524288k")]);
}

#[test]
fn an_error_shows_the_includes_and_calls_that_led_to_it() {
    let sandbox = with(&[
        ("src/m3makefile", "proc add(name) is\n  modul(name)\nend\n\ninclude_dir(\"parts\")\n"),
        ("src/parts/m3makefile", "add(\"Wheel\")\n"),
    ]);
    insta::assert_snapshot!(sandbox.m3("check").exits_with(1).stderr);
}

#[test]
fn scripts_come_in_the_encodings_of_sources() {
    let script = "% café\r\nwrite(\"é\")\r\n";
    let utf16 = format!("\u{feff}{script}").encode_utf16().flat_map(u16::to_le_bytes).collect();
    let latin1 = script.chars().map(|c| c as u8).chain([0x1a]).collect();
    for bytes in [utf16, latin1, format!("\u{feff}{}", script.replace('\n', "")).into_bytes()] {
        with(&[]).write("m3makefile", bytes).m3("check").prints("é");
    }
}
