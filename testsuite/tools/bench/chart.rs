//! The results as a bar chart, in SVG.

use crate::race::{self, Race, Score};

// In pixels.
const WIDTH: f64 = 760.0;
const MARGIN: f64 = 16.0;
const BARS_START: f64 = 140.0;
const LONGEST_BAR: f64 = 510.0;
const BARS_TOP: f64 = 74.0;
const ROW: f64 = 20.0;
const BAR: f64 = 14.0;

/// The ratio from one line of the grid to the next.
const TICK: f64 = 0.5;

const OURS: &str = "#2563b0";
const OTHERS: &str = "#b4bcc6";
const FAINT: &str = "#59636e";

pub fn draw(races: &[Race], caption: &str) -> String {
    let scores = races.iter().flat_map(|race| race.others.iter().chain([&race.ours]));
    let ticks = (scores.map(|score| score.ratio).fold(1.0, f64::max) / TICK).ceil();
    let mut bars = Bars { scale: LONGEST_BAR / (ticks * TICK), top: BARS_TOP, shapes: Vec::new() };
    for (kind, races) in race::by_kind(races) {
        let mean = if races.len() > 1 { format!(": geometric mean {:.2}", race::mean(&races)) } else { String::new() };
        bars.add_heading(&format!("{}, against {}{mean}", kind.title(), races[0].peer.language));
        races.into_iter().for_each(|race| bars.add_race(race));
    }

    let height = bars.top + MARGIN;
    let mut shapes = vec![
        format!(
            r#"<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {WIDTH} {height}" width="{WIDTH}" font-family="sans-serif" font-size="12">"#
        ),
        format!(r#"<rect width="{WIDTH}" height="{height}" fill="white"/>"#),
        text(
            MARGIN,
            24.0,
            r#"font-size="15" font-weight="bold""#,
            "Running time with every check on, as a ratio (shorter is faster)",
        ),
        text(MARGIN, 42.0, &format!(r#"fill="{FAINT}""#), caption),
    ];
    for ratio in (0..=ticks as u32).map(|tick| f64::from(tick) * TICK) {
        let (x, colour) =
            (BARS_START + ratio * bars.scale, if (ratio - 1.0).abs() < TICK / 2.0 { FAINT } else { "#e3e6ea" });
        shapes.push(format!(r#"<path d="M{x:.1} {BARS_TOP} V{}" stroke="{colour}"/>"#, bars.top));
        shapes.push(text(
            x,
            BARS_TOP - 6.0,
            &format!(r#"text-anchor="middle" fill="{FAINT}""#),
            &format!("{ratio:.1}"),
        ));
    }
    [shapes, bars.shapes, vec!["</svg>\n".into()]].concat().join("\n")
}

struct Bars {
    /// Pixels for a ratio of 1.
    scale: f64,
    /// Of the next row.
    top: f64,
    shapes: Vec<String>,
}

impl Bars {
    fn add_heading(&mut self, words: &str) {
        self.top += ROW / 2.0;
        self.add_words(MARGIN, r#"font-weight="bold""#, words);
        self.top += ROW;
    }

    fn add_race(&mut self, race: &Race) {
        self.add_words(BARS_START - 8.0, r#"text-anchor="end""#, &race.name);
        let is_alone = race.others.is_empty();
        self.add_bar(&race.ours, OURS, !is_alone);
        race.others.iter().for_each(|other| self.add_bar(other, OTHERS, true));
        self.top += if is_alone { 0.0 } else { ROW / 4.0 };
    }

    fn add_bar(&mut self, score: &Score, colour: &str, names_language: bool) {
        let (width, top) = (score.ratio * self.scale, self.top);
        self.shapes
            .push(format!(r#"<rect x="{BARS_START}" y="{top}" width="{width:.1}" height="{BAR}" fill="{colour}"/>"#));
        let label = format!("{:.2} {}", score.ratio, if names_language { score.language } else { "" });
        self.add_words(BARS_START + width + 5.0, "", label.trim_end());
        self.top += ROW;
    }

    /// A white outline keeps the grid from crossing them.
    fn add_words(&mut self, x: f64, style: &str, words: &str) {
        let style = format!(r#"{style} stroke="white" stroke-width="5" paint-order="stroke""#);
        self.shapes.push(text(x, self.top + BAR - 3.0, style.trim_start(), words));
    }
}

fn text(x: f64, y: f64, style: &str, words: &str) -> String {
    format!(r#"<text x="{x:.1}" y="{y}" {style}>{}</text>"#, words.replace('&', "&amp;").replace('<', "&lt;"))
}
