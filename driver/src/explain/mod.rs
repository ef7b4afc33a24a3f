//! `m3 explain`: the rule behind each code.
//!
//! The Markdown files beside this one hold the entries. An entry is a heading with its code, the rule, and an example:
//! one `diff` block for each file, with the wrong lines marked `-` and the lines that mend them `+`. The tests check the
//! last file of each example in both forms.

const PAGES: &[&str] = &[
    include_str!("syntax.md"),
    include_str!("declarations.md"),
    include_str!("bodies.md"),
    include_str!("program.md"),
    include_str!("warnings.md"),
    include_str!("unions.md"),
    include_str!("packages.md"),
    include_str!("commands.md"),
];

/// The entry for `code`, or without one the list of all codes. The error is a message about an unknown code.
pub fn explain(code: Option<&str>) -> Result<String, String> {
    let Some(code) = code else { return Ok(list()) };
    // A code may be pasted as the message shows it: `error[code]`.
    let bare = code.split_once('[').map_or(code, |(_, rest)| rest.trim_end_matches([']', ':'])).to_lowercase();
    entries().find(|&(known, _)| known == bare).map(|(code, text)| render(code, text)).ok_or_else(|| unknown(&bare))
}

/// Each code with its text.
fn entries() -> impl Iterator<Item = (&'static str, &'static str)> {
    let sections = PAGES.iter().flat_map(|page| page.trim_start_matches("# ").split("\n# "));
    sections.filter_map(|section| section.split_once('\n'))
}

fn list() -> String {
    let mut codes: Vec<_> = entries().map(|(code, _)| code).collect();
    codes.sort_unstable();
    codes.join("\n") + "\n"
}

fn render(code: &str, text: &str) -> String {
    let mut parts = text.split("```diff ");
    let mut page = format!("{code}\n\n{}\n", parts.next().unwrap_or_default().trim());
    for (index, (file, lines)) in parts.filter_map(|block| block.split_once('\n')).enumerate() {
        if index == 0 {
            page += "\nIn this example, lines marked - are wrong, and lines marked + mend it.\n";
        }
        page += &format!("\n{file}:\n");
        page.extend(lines.lines().take_while(|&line| line != "```").map(|line| format!("  {line}\n")));
    }
    page
}

fn unknown(code: &str) -> String {
    const SIMILAR: f64 = 0.8;
    let scored = entries().map(|(known, _)| (strsim::jaro_winkler(code, known), known));
    match scored.max_by(|a, b| a.0.total_cmp(&b.0)) {
        Some((score, near)) if score > SIMILAR => format!("no message has the code `{code}`; did you mean `{near}`?"),
        _ => format!("no message has the code `{code}`; `m3 explain` lists them all"),
    }
}
