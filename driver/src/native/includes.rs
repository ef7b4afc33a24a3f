//! Where a C compiler looked for files. It lists only the headers that it found, and not what its assembler read. But a
//! new file in any place that it tried changes the result too, so those places are worked out from the texts.
//!
//! Conditions and macros are not evaluated. A place too many costs nothing but a look at it in each build.

use std::collections::BTreeSet;
use std::fs;
use std::path::{Path, PathBuf};
use std::time::SystemTime;

use crate::cache::Dependencies;
use crate::files::{folder_of, has_extension};

/// Has clang and GCC tell their [search path](take_search_path).
pub const SHOW_SEARCH_PATH: &str = "-Wp,-v";

/// Takes out of a compiler's messages the folders that it searches, and those that it would if they existed.
pub fn take_search_path(messages: &mut String) -> Vec<PathBuf> {
    let (mut folders, mut others, mut is_listing) = (Vec::new(), String::new(), false);
    for line in messages.split_inclusive('\n') {
        match line.trim_end_matches('\n') {
            "End of search list." => is_listing = false,
            line if line.starts_with("#include ") && line.ends_with(" search starts here:") => is_listing = true,
            folder if is_listing => folders.extend(folder.strip_prefix(' ').map(PathBuf::from)),
            line if line.starts_with("ignoring ") => folders.extend(between(line, "\"", "\"").map(PathBuf::from)),
            line if line.starts_with("clang -cc1 version") || line.starts_with("  as it is a non-system") => {}
            _ => others += line,
        }
    }
    *messages = others;
    folders
}

/// All that bears on a compilation that read the files `listed`, and that searched `folders` from `start` on.
pub fn dependencies(listed: Vec<PathBuf>, folders: &[PathBuf], start: SystemTime) -> Dependencies {
    let texts: Vec<_> = listed.iter().map(|path| text_of(path).replace("\\\n", "")).collect();
    let mut tried = tried_headers(&listed, &texts, folders);
    let mut read = BTreeSet::from_iter(listed);
    let mut unscanned = texts;
    while let Some(text) = unscanned.pop() {
        for Inclusion { name, is_source } in assembler_inclusions(&text) {
            // The assembler starts in the current folder.
            let places: Vec<_> = folders.iter().map(|folder| folder.join(name)).chain([name.into()]).collect();
            let found: Vec<_> = places.iter().filter(|path| path.is_file()).collect();
            if found.is_empty() {
                // A macro may have spelled the name.
                return Dependencies::uncertain();
            }
            let new = found.into_iter().filter(|&path| read.insert(path.clone()));
            unscanned.extend(new.filter(|_| is_source).map(|path| text_of(path)));
            tried.extend(places);
        }
    }
    Dependencies::new(read, start).with_lookups(tried, start)
}

fn text_of(path: &Path) -> String {
    String::from_utf8_lossy(&fs::read(path).unwrap_or_default()).into_owned()
}

fn tried_headers(paths: &[PathBuf], texts: &[String], folders: &[PathBuf]) -> BTreeSet<PathBuf> {
    let preprocessed = || paths.iter().zip(texts).filter(|(path, _)| !has_extension(path, &["s"]));
    let (mut tried, mut names, mut has_computed_name) = (BTreeSet::new(), BTreeSet::new(), false);
    for (path, text) in preprocessed() {
        for operand in directives(text).flat_map(header_operands) {
            let quoted = operand.strip_prefix('"').and_then(|rest| Some(rest.split_once('"')?.0));
            let name = quoted.or_else(|| Some(operand.strip_prefix('<')?.split_once('>')?.0));
            tried.extend(quoted.map(|name| folder_of(path).join(name)));
            names.extend(name.map(Path::new));
            has_computed_name |= name.is_none();
        }
    }
    let mut folders: BTreeSet<_> = folders.iter().map(PathBuf::as_path).collect();
    if has_computed_name {
        // Unless it names a header that was found, it is spelled in some directive.
        folders.extend(paths.iter().map(|path| folder_of(path)));
        names.extend(preprocessed().flat_map(|(_, text)| directives(text)).flat_map(possible_names).map(Path::new));
    }
    names.extend(folders.iter().flat_map(|folder| paths.iter().filter_map(move |path| path.strip_prefix(folder).ok())));
    tried.extend(folders.iter().flat_map(|folder| names.iter().map(|name| folder.join(name))));
    tried
}

/// The preprocessor's lines, from their keywords on.
fn directives(text: &str) -> impl Iterator<Item = &str> {
    let lines = text.lines().flat_map(|line| [line].into_iter().chain(line.split_once("*/").map(|(_, rest)| rest)));
    lines.filter_map(|line| line.trim_start().strip_prefix('#')).map(str::trim_start)
}

/// What follows each place in a directive where the name of a header belongs.
fn header_operands(directive: &str) -> impl Iterator<Item = &str> {
    let included = ["include_next", "include", "import", "embed"].into_iter().find_map(|it| directive.strip_prefix(it));
    // A line of a comment may start like one.
    let included = included.filter(|rest| rest.starts_with([' ', '\t', '"', '<', '/']));
    // Headers define the operators for compilers that lack them.
    let is_stand_in = directive.strip_prefix("define").is_some_and(|rest| rest.trim_start().starts_with("__has_"));
    let tested = directive.split("__has_").skip(1).filter(move |_| !is_stand_in).filter_map(|rest| {
        let rest = ["include_next", "include", "embed"].into_iter().find_map(|operator| rest.strip_prefix(operator))?;
        rest.trim_start().strip_prefix('(')
    });
    included.into_iter().chain(tested).map(str::trim_start)
}

/// The words of a directive that look like the names of files.
fn possible_names(directive: &str) -> impl Iterator<Item = &str> {
    let has_suffix = |word: &&str| {
        Path::new(word).extension().is_some_and(|it| it.as_encoded_bytes().first().is_some_and(u8::is_ascii_alphabetic))
    };
    let words = directive.split(|c: char| !c.is_alphanumeric() && !"_-+./".contains(c)).filter(has_suffix);
    words.chain(between(directive, "\"", "\"")).chain(between(directive, "<", ">"))
}

fn between<'a>(text: &'a str, open: &str, close: &str) -> Option<&'a str> {
    Some(text.split_once(open)?.1.split_once(close)?.0)
}

/// An `.include` or an `.incbin`.
#[derive(Debug, PartialEq)]
struct Inclusion<'a> {
    /// Empty if it is not spelled out.
    name: &'a str,
    is_source: bool,
}

/// Those in assembly language, or in the strings of C.
fn assembler_inclusions(text: &str) -> impl Iterator<Item = Inclusion<'_>> {
    text.match_indices('.').filter_map(|(at, _)| {
        let (before, after) = (&text[..at], &text[at + 1..]);
        let is_here = |word: &&str| after.get(..word.len()).is_some_and(|start| start.eq_ignore_ascii_case(word));
        let directive = ["include", "incbin"].into_iter().find(is_here)?;
        let rest = &after[directive.len()..];
        let operand = rest.trim_start_matches([' ', '\t']).trim_start_matches("\\t");
        // In C it may be a member of a struct.
        let is_member = (before.ends_with(|c: char| c.is_alphanumeric() || "_)]".contains(c))
            && !["\\n", "\\t"].iter().any(|escape| before.ends_with(escape)))
            || rest.starts_with(|c: char| c.is_alphanumeric() || c == '_')
            || operand.starts_with(['=', '(', '[', '.', ',', ';', ')']);
        let name = ["\"", "\\\""].into_iter().find_map(|quote| Some(operand.strip_prefix(quote)?.split_once(quote)?.0));
        (!is_member).then_some(Inclusion { name: name.unwrap_or(""), is_source: directive == "include" })
    })
}

#[test]
fn the_assemblers_directives_are_told_from_members_of_structs() {
    let text = r#"
        a: .INCLUDE "a.inc"
        __asm__("b:\n.incbin \"b.bin\", 4");
        .incbin FILE
        options.include = 1; struct s x = {.include = 1, .included = 2}; f().include ? 1 : 2;
    "#;
    let found: Vec<_> = assembler_inclusions(text).map(|it| (it.name, it.is_source)).collect();
    assert_eq!(found, [("a.inc", true), ("b.bin", false), ("", false)]);
}
