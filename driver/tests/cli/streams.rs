//! A program's standard streams, where a shell has led them to files.

use m3_testsuite::{Outcome, Sandbox};

use crate::with;

/// Runs a program that writes through each stream and then fails.
fn after_running(redirections: &str) -> Sandbox {
    let sandbox = with(&[(
        "Main.m3",
        r#"MODULE Main; IMPORT RTIO, Stdio, Wr, WrClass; REVEAL WrClass.Private <: MUTEX; <*FATAL ANY*>
           BEGIN
             Wr.PutText(Stdio.stdout, "out ");
             Wr.PutText(Stdio.stderr, "err ");
             RTIO.PutText("direct "); RTIO.Flush();
             Wr.PutText(Stdio.stdout, "last ");
             LOCK Stdio.stderr DO <*ASSERT FALSE*> END
           END Main."#,
    )]);
    sandbox.m3("build Main.m3 -o program").exits_with(0);
    let script = format!("./program {redirections}");
    Outcome::of(sandbox.command("sh").args(["-c", &script]), b"").expect("sh is installed");
    sandbox
}

fn assert_reports_after(sandbox: &Sandbox, file: &str, start: &str) {
    let contents = String::from_utf8(sandbox.read(file)).unwrap();
    assert!(contents.strip_prefix(start).is_some_and(|report| report.contains("Main.m3:7")), "{contents}");
}

#[test]
fn stderr_is_buffered_on_a_file_of_its_own_and_flushed_before_a_failure_is_reported() {
    let sandbox = after_running(">out 2>err");
    assert_eq!(sandbox.read("out"), b"out last ");
    assert_reports_after(&sandbox, "err", "direct err ");
}

#[test]
fn stderr_is_not_buffered_on_a_pipe() {
    assert_reports_after(&after_running("2>&1 >out | cat >err"), "err", "err direct ");
}

#[test]
fn streams_that_share_a_file_keep_their_order() {
    assert_reports_after(&after_running(">both 2>&1"), "both", "out err direct last ");
}
