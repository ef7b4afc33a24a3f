//! The results in Markdown, one table for each kind of program.

use crate::race::{self, Race};

pub fn print(races: &[Race]) {
    for (kind, races) in race::by_kind(races) {
        let Race { peer, others, .. } = races[0];
        let mut heading = vec![kind.title().into(), format!("Time against {}", peer.language)];
        heading.extend(others.iter().map(|other| format!("{}'s", other.language)));
        heading.push("Peak memory, MB".into());
        heading.extend([peer].into_iter().chain(others).map(|score| format!("{}'s", score.language)));
        let print_row = |mut cells: Vec<String>| {
            cells.resize(heading.len(), String::new());
            println!("| {} |", cells.join(" | "));
        };
        println!();
        print_row(heading.clone());
        print_row(vec!["---".into(); heading.len()]);
        for Race { name, peer, ours, others, .. } in &races {
            let times = [ours].into_iter().chain(others).map(|score| format!("{:.2}", score.ratio));
            let sizes = [ours, peer].into_iter().chain(others).map(|score| format!("{:.1}", score.peak_megabytes));
            print_row([format!("`{name}`")].into_iter().chain(times).chain(sizes).collect());
        }
        if races.len() > 1 {
            print_row(vec!["Geometric mean".into(), format!("**{:.2}**", race::mean(&races))]);
        }
    }
}
