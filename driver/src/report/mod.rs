//! All that `m3` says to the user. It goes to standard error, and no control character from the input goes with it.

mod human;
mod json;

use std::fmt::Display;
use std::io::{self, IsTerminal, Write};
use std::sync::Mutex;

use anstyle::{AnsiColor, Style};
use clap::ColorChoice;
use indicatif::{ProgressBar, ProgressDrawTarget, ProgressFinish, ProgressStyle, WeakProgressBar};
use m3_frontend::Diagnostic;
use m3_frontend::source::{Location, Sources};

use crate::cli::{MessageFormat, Messages};
use crate::failure::{Failure, Result};

pub struct Reporter {
    options: Messages,
    has_color: bool,
    bar: Mutex<WeakProgressBar>,
}

impl Reporter {
    pub fn new(options: Messages) -> Self {
        let has_color = match options.color {
            ColorChoice::Auto => anstream::AutoStream::choice(&io::stderr()) != anstream::ColorChoice::Never,
            choice => choice == ColorChoice::Always,
        };
        Self { options, has_color, bar: Mutex::default() }
    }

    /// All that decides what [`Reporter::diagnostics`] prints and returns.
    pub fn style(&self) -> impl std::fmt::Debug {
        let Messages { message_format, no_warnings, deny_warnings, .. } = self.options;
        (message_format, no_warnings, deny_warnings, self.has_color)
    }

    /// Shows the diagnostics in order of position. If the work may go on, gives back the text that it showed.
    pub fn diagnostics(&self, sources: &Sources, mut diagnostics: Vec<Diagnostic>) -> Result<String> {
        diagnostics.retain(|diagnostic| diagnostic.is_error() || !self.options.no_warnings);
        diagnostics.sort_by_cached_key(|diagnostic| {
            let notes: Vec<_> = diagnostic.notes.iter().map(|note| (note.span.start, note.text.clone())).collect();
            let Diagnostic { span, severity, code, message, .. } = diagnostic;
            (&sources.file(span.file).path, span.start, *severity, *code, message.clone(), notes)
        });
        diagnostics.dedup();
        let text: String = diagnostics.iter().map(|diagnostic| self.render(sources, diagnostic)).collect();
        self.print(&text);
        if let Some(error) = diagnostics.iter().find(|diagnostic| diagnostic.is_error()) {
            if self.is_chatty() {
                self.print(&format!("For the rule behind an error, run `m3 explain {}`.\n", error.code));
            }
            Err(Failure::Reported)
        } else if self.options.deny_warnings && !diagnostics.is_empty() {
            Err(Failure::DeniedWarnings)
        } else {
            Ok(text)
        }
    }

    fn render(&self, sources: &Sources, diagnostic: &Diagnostic) -> String {
        match self.options.message_format {
            MessageFormat::Human => human::render(sources, diagnostic, self.has_color),
            MessageFormat::Json => json::diagnostic(sources, diagnostic),
            MessageFormat::Short => {
                let Location { path, line, column } = sources.locate(diagnostic.span);
                printable(&format!("{path}:{line}:{column}: {}: {}", title(diagnostic), diagnostic.message)) + "\n"
            }
        }
    }

    pub fn failure(&self, failure: &Failure) {
        if !matches!(failure, Failure::Reported | Failure::Blocked(_)) {
            self.print(&self.placeless("error", failure.into(), &failure.to_string(), failure.help()));
        }
    }

    /// Shows a warning that has no place in a source, unless it is empty. Gives back the text that it showed.
    pub fn warning(&self, code: &str, message: &str) -> String {
        let is_shown = !self.options.no_warnings && !message.is_empty();
        let text = if is_shown { self.placeless("warning", code, message, None) } else { String::new() };
        self.print(&text);
        text
    }

    fn placeless(&self, severity: &str, code: &str, message: &str, help: Option<String>) -> String {
        let lines: Vec<_> = message.lines().map(printable).collect();
        match self.options.message_format {
            MessageFormat::Json => json::placeless(severity, code, message, help.as_deref()),
            MessageFormat::Short => format!("m3: {severity}[{code}]: {}\n", lines.join("; ")),
            MessageFormat::Human => {
                let color = if severity == "error" { AnsiColor::Red } else { AnsiColor::Yellow };
                let help =
                    help.map(|help| format!("  {}: {}\n", self.paint(AnsiColor::Cyan, "help"), printable(&help)));
                format!("{}: {}\n{}", self.paint(color, severity), lines.join("\n  "), help.unwrap_or_default())
            }
        }
    }

    /// Tells a person of a result, as in "Built Main".
    pub fn status(&self, verb: &str, text: impl Display) {
        if self.is_chatty() {
            self.step(verb, text);
        }
    }

    /// Tells of a step under `-v`.
    pub fn detail(&self, verb: &str, text: impl Display) {
        if self.options.verbose {
            self.step(verb, text);
        }
    }

    fn step(&self, verb: &str, text: impl Display) {
        self.print(&match self.options.message_format {
            MessageFormat::Json => json::placeless("note", &verb.to_lowercase(), &text.to_string(), None),
            _ => format!("{} {}\n", self.paint(AnsiColor::Green, verb), printable(&text.to_string())),
        });
    }

    /// A bar that shows on a terminal until it is dropped.
    pub fn progress(&self, steps: usize) -> ProgressBar {
        let is_shown = self.is_chatty() && steps > 0 && io::stderr().is_terminal();
        let target = if is_shown { ProgressDrawTarget::stderr() } else { ProgressDrawTarget::hidden() };
        let style =
            ProgressStyle::with_template("Compiling [{bar:30}] {pos}/{len} {wide_msg}").expect("a valid template");
        let bar = ProgressBar::with_draw_target(Some(steps as u64), target);
        let bar = bar.with_style(style.progress_chars("=> ")).with_finish(ProgressFinish::AndClear);
        *self.bar.lock().expect("nothing panics with the lock") = bar.downgrade();
        bar
    }

    /// Shows text that this reporter has rendered, perhaps in an earlier run.
    pub fn print(&self, text: &str) {
        // With standard error gone, there is nobody to tell.
        let write = || drop(io::stderr().write_all(text.as_bytes()));
        let bar = self.bar.lock().expect("nothing panics with the lock").upgrade();
        bar.map_or_else(write, |bar| bar.suspend(write));
    }

    fn is_chatty(&self) -> bool {
        !self.options.quiet && self.options.message_format == MessageFormat::Human
    }

    fn paint(&self, color: AnsiColor, text: &str) -> String {
        let style = if self.has_color { color.on_default().bold() } else { Style::new() };
        format!("{style}{text}{style:#}")
    }
}

fn severity(diagnostic: &Diagnostic) -> &'static str {
    if diagnostic.is_error() { "error" } else { "warning" }
}

fn title(diagnostic: &Diagnostic) -> String {
    format!("{}[{}]", severity(diagnostic), diagnostic.code)
}

/// `text` with a visible stand-in for each character that could move the cursor or reorder the line.
pub fn printable(text: &str) -> String {
    let stand_in = |c| match c {
        '\t' => c,
        '\0'..' ' => char::from_u32(0x2400 + c as u32).unwrap_or(char::REPLACEMENT_CHARACTER),
        '\u{7f}'..='\u{9f}' | '\u{2028}'..='\u{202e}' | '\u{2066}'..='\u{2069}' => char::REPLACEMENT_CHARACTER,
        _ => c,
    };
    text.chars().map(stand_in).collect()
}
