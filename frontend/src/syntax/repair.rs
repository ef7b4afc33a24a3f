//! Mends the mistakes that would derail the grammar for long: a misspelled keyword, or `;` for a procedure's `=`.
//!
//! `if` is a legal name, so only a trial can tell that `IF` was meant: patch the text, parse again, and keep the patch
//! if parsing gets further.

use std::ops::Range;

use super::SyntaxProblem;
use super::grammar::{Code, Rule};
use super::mistakes::{self, Findings};
use super::tokens::{self, KEYWORDS};
use crate::Diagnostic;
use crate::source::SourceFile;

/// The bytes that all trials for one file may parse.
const BUDGET: usize = 8 << 20;
const MAX_TRIALS: usize = 300;

/// How many tokens before a mistake may be its cause.
const SUSPECTS: usize = 4;

/// Words of other languages, and the keywords that they stand for.
const FOREIGN_WORDS: [(&str, &str); 4] =
    [("ELIF", "ELSIF"), ("FUNCTION", "PROCEDURE"), ("PROGRAM", "MODULE"), ("CATCH", "EXCEPT")];

struct Patch {
    range: Range<usize>,
    replacement: &'static str,
}

/// The mended text if a patch helped, and an error for each mended line. `findings` are about `code` as it stands.
pub fn repair(
    code: Code,
    file: &SourceFile,
    reported: &[Diagnostic],
    findings: &Findings,
) -> (Option<String>, Vec<Diagnostic>) {
    let trials_left = (BUDGET / code.text.len()).min(MAX_TRIALS);
    let mut mender = Mender { code, file, reported, trials_left, beyond_repair: 0 };
    let mut mended = None::<Trial>;
    let mut errors = Vec::new();
    loop {
        let (text, findings) = mended.as_ref().map_or((code.text, findings), |trial| (&trial.text, &trial.findings));
        let Some(trial) = mender.mend_one(text, findings) else { break };
        errors.push(trial.patch.explain(code));
        mended = Some(trial);
    }
    errors.sort_by_key(|error| error.span);
    errors.dedup_by_key(|error| file.line_around(error.span.start));
    (mended.map(|trial| trial.text), errors)
}

struct Mender<'a> {
    code: Code<'a>,
    file: &'a SourceFile,
    reported: &'a [Diagnostic],
    trials_left: usize,
    /// How many of the first mistakes no patch helps.
    beyond_repair: usize,
}

struct Trial {
    patch: Patch,
    text: String,
    findings: Findings,
}

impl Mender<'_> {
    fn mend_one(&mut self, text: &str, findings: &Findings) -> Option<Trial> {
        if findings.mistakes.is_empty() {
            return None;
        }
        let mut headings = findings.bodiless.iter().take(self.trials_left);
        if let Some(&(_, semicolon)) = headings.find(|&&(heading, _)| is_ended_later(text, heading)) {
            return self.attempt(text, Patch { range: semicolon..semicolon + 1, replacement: "=" });
        }
        while let Some(mistake) = findings.mistakes.get(self.beyond_repair) {
            for patch in patches(text, mistake.at) {
                let Some(trial) = self.attempt(text, patch) else { continue };
                let next = trial.findings.mistakes.get(self.beyond_repair);
                if next.is_none_or(|next| trial.patch.gets_further(&trial.text, mistake.at, next.at)) {
                    return Some(trial);
                }
            }
            self.beyond_repair += 1;
        }
        None
    }

    fn attempt(&mut self, text: &str, patch: Patch) -> Option<Trial> {
        self.trials_left = self.trials_left.checked_sub(1)?;
        let text = patch.apply(text)?;
        let (_, findings) =
            mistakes::parse(Rule::unit, Code { text: &text, ..self.code }, self.file, self.reported).ok()?;
        Some(Trial { patch, text, findings })
    }
}

/// The patches that might mend a mistake at `at`.
fn patches(code: &str, at: usize) -> Vec<Patch> {
    let found = tokens::after(code, at);
    let earlier = std::iter::successors(Some(found.clone()), |token| Some(tokens::before(code, token.start)));
    let mut suspects: Vec<_> = earlier.take(1 + SUSPECTS).collect();
    suspects.insert(1, tokens::after(code, found.end));
    suspects
        .into_iter()
        .filter_map(|range| Some(Patch { replacement: keyword_like(&code[range.clone()])?, range }))
        .collect()
}

/// The keyword that `word` is not, but resembles.
fn keyword_like(word: &str) -> Option<&'static str> {
    const LENGTHS: Range<usize> = 2..11;
    if KEYWORDS.contains(&word) || !LENGTHS.contains(&word.len()) {
        return None;
    }
    let upper = word.to_ascii_uppercase();
    let foreign = || FOREIGN_WORDS.into_iter().find(|&(written, _)| written == upper).map(|(_, keyword)| keyword);
    let is_typo = |keyword: &&str| keyword.len() > 2 && word.len() > 2 && strsim::osa_distance(word, keyword) == 1;
    KEYWORDS
        .into_iter()
        .find(|&keyword| keyword == upper)
        .or_else(foreign)
        .or_else(|| KEYWORDS.into_iter().find(is_typo))
}

/// Whether an END bears the name of the procedure whose heading is at `heading`, so that it must have a body.
fn is_ended_later(code: &str, heading: usize) -> bool {
    let name = tokens::after(code, heading + "PROCEDURE".len());
    let mut ends =
        code[name.end..].match_indices("END").map(|(at, end)| tokens::after(code, name.end + at + end.len()));
    ends.any(|closing| code[closing] == code[name.clone()])
}

impl Patch {
    /// The patched text, if the replacement fits where the word and the blanks before it are.
    fn apply(&self, code: &str) -> Option<String> {
        let start = self.range.start.min(self.range.end.checked_sub(self.replacement.len())?);
        let is_separate = start == self.range.start || !code[..start].ends_with(|c: char| c.is_ascii_alphanumeric());
        (is_separate && code[start..self.range.start].trim_ascii().is_empty()).then(|| {
            let width = self.range.end - start;
            format!("{}{:width$}{}", &code[..start], self.replacement, &code[self.range.end..])
        })
    }

    /// Whether the mistake at `at` is gone: the next one is on a later line, or may be patched in its turn.
    fn gets_further(&self, code: &str, at: usize, next: usize) -> bool {
        let following = tokens::after(code, self.range.end);
        let is_on_later_line = || next > following.start && code[at.max(self.range.start)..next].contains('\n');
        next > at && next >= following.start && (is_on_later_line() || !patches(code, next).is_empty())
    }

    fn explain(&self, code: Code) -> Diagnostic {
        let (written, keyword) = (code.text[self.range.clone()].to_owned(), self.replacement);
        let (help, problem) = if keyword == "=" {
            let problem = SyntaxProblem::UnexpectedToken { expected: "`=`", found: tokens::describe(&written) };
            ("`=` joins a procedure's heading to its body".to_owned(), problem)
        } else if written.eq_ignore_ascii_case(keyword) {
            (
                format!("keywords are in upper case: write `{keyword}`"),
                SyntaxProblem::MisspelledKeyword { written, keyword },
            )
        } else {
            (format!("write `{keyword}`"), SyntaxProblem::MisspelledKeyword { written, keyword })
        };
        Diagnostic { help: Some(help), ..Diagnostic::error(code.span(self.range.clone()), problem) }
    }
}
