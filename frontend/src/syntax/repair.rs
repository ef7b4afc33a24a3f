//! Mends the mistakes that would derail the grammar for long: a misspelled keyword, or `;` for a procedure's `=`.
//!
//! `if` is a legal name, so only a trial can tell that `IF` was meant: patch the text, parse again, and keep the patch
//! if parsing gets further.

use std::ops::Range;

use super::SyntaxProblem;
use super::grammar::{Code, Rule};
use super::mistakes::{self, Mistake};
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

/// The mended text if a patch helped, and an error for each mended line. `mistakes` are those of `code` as it stands.
pub fn repair(
    code: Code,
    file: &SourceFile,
    reported: &[Diagnostic],
    mistakes: &[Mistake],
) -> (Option<String>, Vec<Diagnostic>) {
    let offsets = |mistakes: &[Mistake]| mistakes.iter().map(|mistake| mistake.at).collect::<Vec<_>>();
    let (mut repaired, mut errors) = (None::<String>, Vec::<Diagnostic>::new());
    let mut trials_left = (BUDGET / code.text.len()).min(MAX_TRIALS);
    let (mut remaining, mut beyond_repair) = (offsets(mistakes), 0);
    while let Some(&at) = remaining.get(beyond_repair) {
        let current = repaired.as_deref().unwrap_or(code.text);
        let success = patches(current, at).into_iter().take(trials_left).find_map(|patch| {
            trials_left -= 1;
            let text = patch.apply(current)?;
            let (_, findings) = mistakes::parse(Rule::unit, Code { text: &text, ..code }, file, reported).ok()?;
            let left = offsets(&findings.mistakes);
            left.get(beyond_repair)
                .is_none_or(|&next| patch.gets_further(&text, at, next))
                .then_some((patch, text, left))
        });
        let Some((patch, text, left)) = success else {
            beyond_repair += 1;
            continue;
        };
        let error = patch.explain(code);
        if errors.last().is_none_or(|last| file.line_around(last.span.start) != file.line_around(error.span.start)) {
            errors.push(error);
        }
        (repaired, remaining) = (Some(text), left);
    }
    (repaired, errors)
}

/// The patches that might mend a mistake at `at`.
fn patches(code: &str, at: usize) -> Vec<Patch> {
    let found = tokens::after(code, at);
    let earlier = std::iter::successors(Some(found.clone()), |token| Some(tokens::before(code, token.start)));
    let mut suspects: Vec<_> = earlier.take(1 + SUSPECTS).collect();
    suspects.insert(1, tokens::after(code, found.end));
    let keywords = suspects
        .into_iter()
        .filter_map(|range| Some(Patch { replacement: keyword_like(&code[range.clone()])?, range }));
    keywords.chain(heading_semicolon(code, found)).collect()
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

/// If `name` follows an END, the `;` that ends the heading of the procedure of that name.
fn heading_semicolon(code: &str, name: Range<usize>) -> Option<Patch> {
    if &code[tokens::before(code, name.start)] != "END" {
        return None;
    }
    let mut headings =
        code[..name.start].rmatch_indices("PROCEDURE").map(|(at, word)| tokens::after(code, at + word.len()));
    let heading = headings.find(|declared| code[declared.clone()] == code[name.clone()])?;
    let mut depth = 0;
    let length = code[heading.end..name.start].bytes().position(|byte| {
        depth += i32::from(byte == b'(') - i32::from(byte == b')');
        depth == 0 && matches!(byte, b';' | b'=')
    })?;
    let range = heading.end + length..heading.end + length + 1;
    (&code[range.clone()] == ";").then_some(Patch { range, replacement: "=" })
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

    /// Whether a mistake at `next` is another one than that at `at`. Accepting only the patched word proves nothing.
    fn gets_further(&self, code: &str, at: usize, next: usize) -> bool {
        let following = tokens::after(code, self.range.end);
        next > at && next >= following.start && (next > following.start || keyword_like(&code[following]).is_some())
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
