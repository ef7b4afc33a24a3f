//! Diagnostics with their source lines, drawn by miette.
//!
//! miette reads one source for each diagnostic, and quotes whole lines as they are. So it gets a source made for the
//! occasion: excerpts from any files, laid end to end, with long lines cut and control characters replaced.

use std::fmt::{self, Display};
use std::ops::Range;

use m3_frontend::Diagnostic;
use m3_frontend::source::{FileId, Sources, Span};
use miette::{GraphicalReportHandler, GraphicalTheme, LabeledSpan, MietteError, MietteSpanContents, SourceSpan};

use super::{printable, title};

/// How many characters of a line are shown on each side of a place.
const REACH: usize = 120;

pub fn render(sources: &Sources, diagnostic: &Diagnostic, has_color: bool) -> String {
    let mut report = Report { diagnostic, sources, text: String::new(), excerpts: Vec::new(), labels: Vec::new() };
    report.label(diagnostic.span, None);
    for note in &diagnostic.notes {
        report.label(note.span, Some(printable(&note.text)));
    }
    let theme = if has_color { GraphicalTheme::unicode() } else { GraphicalTheme::unicode_nocolor() };
    let handler = GraphicalReportHandler::new_themed(theme).with_links(false).with_wrap_lines(false);
    let mut drawing = String::new();
    handler.render_report(&mut drawing, &report).expect("every label lies in an excerpt");
    // miette leaves a blank line below the title. It serves better between diagnostics.
    drawing.replacen("\n\n", "\n", 1).replace(" \n", "\n") + "\n"
}

struct Report<'a> {
    diagnostic: &'a Diagnostic,
    sources: &'a Sources,
    text: String,
    excerpts: Vec<Excerpt>,
    labels: Vec<(LabeledSpan, Span)>,
}

struct Excerpt {
    file: FileId,
    /// In the file.
    original: Range<usize>,
    /// In the report's text, with the marks of cuts.
    shown: Range<usize>,
    /// Where the copy of `original` starts in the report's text.
    copy: usize,
}

impl Report<'_> {
    fn label(&mut self, span: Span, text: Option<String>) {
        let file = &self.sources.file(span.file).text;
        let start = file.floor_char_boundary(span.start as usize);
        let end = file.floor_char_boundary(span.end as usize).clamp(start, line_end(file, start));
        let holds = |excerpt: &Excerpt| {
            excerpt.file == span.file && excerpt.original.start <= start && end <= excerpt.original.end
        };
        let index = self.excerpts.iter().position(holds).unwrap_or_else(|| self.excerpt(span.file, start));
        let excerpt = &self.excerpts[index];
        let offset = |at| excerpt.copy + printable_lines(&file[excerpt.original.start..at]).len();
        let shown = offset(start)..offset(end);
        let label = match text {
            None => LabeledSpan::new_primary_with_span(None, shown),
            text => LabeledSpan::new_with_span(text, shown),
        };
        self.labels.push((label, Span { start: start as u32, ..span }));
    }

    /// Adds the line that holds `at`, and the line before if that is short. Gives the excerpt's index.
    fn excerpt(&mut self, id: FileId, at: usize) -> usize {
        let file = &self.sources.file(id).text;
        let starts_line = |at: usize| at == 0 || file[..at].ends_with('\n');
        let (mut start, end) = (line_start(file, at), line_end(file, at));
        if start > 0 && starts_line(start) {
            start = Some(line_start(file, start - 1)).filter(|&before| starts_line(before)).unwrap_or(start);
        }
        let shown_start = self.text.len();
        self.text += if starts_line(start) { "" } else { "…" };
        let copy = self.text.len();
        self.text += &printable_lines(&file[start..end]);
        // The space gives a place at the end of the line something to point at.
        self.text += if end == file.len() || file[end..].starts_with('\n') { " \n" } else { "…\n" };
        self.excerpts.push(Excerpt { file: id, original: start..end, shown: shown_start..self.text.len(), copy });
        // A gap keeps a label at the edge of one excerpt out of the next.
        self.text += "\n";
        self.excerpts.len() - 1
    }
}

fn line_start(text: &str, at: usize) -> usize {
    let before = text[..at].char_indices().rev().take(REACH).take_while(|&(_, c)| c != '\n');
    before.last().map_or(at, |(start, _)| start)
}

fn line_end(text: &str, at: usize) -> usize {
    at + text[at..].chars().take(REACH).take_while(|&c| c != '\n').map(char::len_utf8).sum::<usize>()
}

fn printable_lines(text: &str) -> String {
    text.split('\n').map(printable).collect::<Vec<_>>().join("\n")
}

impl miette::SourceCode for Report<'_> {
    /// With lines of context, miette wants what to quote. Without, it wants the position for the heading.
    fn read_span<'a>(
        &'a self,
        span: &SourceSpan,
        lines_before: usize,
        _lines_after: usize,
    ) -> Result<Box<dyn miette::SpanContents<'a> + 'a>, MietteError> {
        let holds = |shown: &Range<usize>| shown.start <= span.offset() && span.offset() + span.len() <= shown.end;
        let shown = self.excerpts.iter().map(|excerpt| excerpt.shown.clone()).find(holds);
        let place = self.labels.iter().find(|(label, _)| label.offset() == span.offset());
        let (Some(shown), Some(&(_, place))) = (shown, place) else { return Err(MietteError::OutOfBounds) };
        let location = self.sources.locate(place);
        let above = if lines_before == 0 { 0 } else { self.text[shown.start..span.offset()].matches('\n').count() };
        let (line, column) = ((location.line as usize).saturating_sub(1 + above), location.column as usize - 1);
        let text = &self.text[shown.clone()];
        let (name, line_count) = (printable(location.path), text.lines().count());
        Ok(Box::new(MietteSpanContents::new_named(name, text.as_bytes(), shown.into(), line, column, line_count)))
    }
}

impl miette::Diagnostic for Report<'_> {
    fn code(&self) -> Option<Box<dyn Display + '_>> {
        Some(Box::new(title(self.diagnostic)))
    }

    fn severity(&self) -> Option<miette::Severity> {
        Some(if self.diagnostic.is_error() { miette::Severity::Error } else { miette::Severity::Warning })
    }

    fn help(&self) -> Option<Box<dyn Display + '_>> {
        Some(Box::new(printable_lines(self.diagnostic.help.as_ref()?)))
    }

    fn source_code(&self) -> Option<&dyn miette::SourceCode> {
        Some(self)
    }

    fn labels(&self) -> Option<Box<dyn Iterator<Item = LabeledSpan> + '_>> {
        Some(Box::new(self.labels.iter().map(|(label, _)| label.clone())))
    }
}

impl Display for Report<'_> {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.write_str(&printable_lines(&self.diagnostic.message))
    }
}

impl fmt::Debug for Report<'_> {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        self.diagnostic.fmt(out)
    }
}

impl std::error::Error for Report<'_> {}
