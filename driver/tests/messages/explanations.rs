//! `m3 explain` knows every code, and its examples do what it says.

use std::collections::BTreeSet;

use m3_frontend::check::{StaticError, UnionError, UnionWarning, Warning};
use m3_frontend::syntax::SyntaxProblem;
use m3_middle::ProgramError;
use rayon::prelude::*;
use serde_json::Value;
use strum::VariantNames;

use crate::sandbox;

/// No example of these would fit on a screen. `limits` provokes them.
const UNSHOWABLE: [&str; 4] = ["binary-file", "file-too-large", "nesting-too-deep", "expression-too-long"];

const EXAMPLE: &str = "In this example";

/// The codes for mistakes in Modula-3 source.
fn codes() -> Vec<&'static str> {
    [
        SyntaxProblem::VARIANTS,
        StaticError::VARIANTS,
        Warning::VARIANTS,
        UnionError::VARIANTS,
        UnionWarning::VARIANTS,
        ProgramError::VARIANTS,
    ]
    .concat()
}

/// Writes out the example on `page` without the lines that bear `dropped_mark`. Gives the codes of its errors, or if
/// it has none, of its warnings.
fn check_example(page: &str, dropped_mark: char) -> BTreeSet<String> {
    let mut files: Vec<(&str, String)> = Vec::new();
    for line in page.lines().skip_while(|line| !line.starts_with(EXAMPLE)).skip(1) {
        match (line.strip_prefix("  "), files.last_mut()) {
            (Some(line), Some((_, text))) if !line.starts_with(dropped_mark) => *text += &format!("{}\n", &line[1..]),
            (Some(_), _) => {}
            (None, _) => files.extend(line.strip_suffix(':').map(|name| (name, String::new()))),
        }
    }
    let sandbox = sandbox();
    for (name, text) in &files {
        sandbox.write(name, text);
    }
    let Some((root, _)) = files.last() else { return BTreeSet::new() };
    let root = if *root == "m3makefile" { "." } else { root };
    let outcome = sandbox.m3(&format!("check --message-format json {root}"));
    let messages: Vec<Value> = outcome.stderr.lines().map(|line| serde_json::from_str(line).expect(line)).collect();
    let is_grave = |message: &&Value| outcome.status.success() || message["severity"] == "error";
    messages.iter().filter(is_grave).map(|message| message["code"].as_str().unwrap().to_owned()).collect()
}

#[test]
fn each_wrong_example_draws_its_code_and_each_mended_one_none() {
    let (listed, required) = (sandbox().m3("explain").output(), codes());
    let missing: Vec<_> = required.iter().filter(|&&code| !listed.lines().any(|known| known == code)).collect();
    assert!(missing.is_empty(), "{missing:?} have no entries in driver/src/explain");
    let fault = |code: &str| {
        let page = sandbox().m3(&format!("explain {code}")).output();
        let is_shown = page.contains(EXAMPLE) || required.contains(&code) && !UNSHOWABLE.contains(&code);
        let (wrong, mended) = (check_example(&page, '+'), check_example(&page, '-'));
        let is_right = wrong.iter().eq([code]) && mended.is_empty();
        (is_shown && !is_right).then(|| format!("{code}: draws {wrong:?}, and mended {mended:?}"))
    };
    let faults: Vec<_> = listed.par_lines().filter_map(fault).collect();
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

#[test]
fn no_two_problems_share_a_code() {
    assert_eq!(BTreeSet::from_iter(codes()).len(), codes().len());
}

#[test]
fn codes_are_listed_and_may_be_pasted_or_misspelled() {
    let sandbox = sandbox();
    assert!(sandbox.m3("explain").exits_with(0).output().contains("\nmissing-end\n"));
    assert!(sandbox.m3("explain error[missing-end]").exits_with(0).output().starts_with("missing-end\n"));
    sandbox.m3("explain mising-end").exits_with(2).says("did you mean `missing-end`?");
}
