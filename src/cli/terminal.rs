//! What the user sees in the terminal. A closed pipe is no reason to panic, so failed writes are ignored.

use std::io::Write;
use std::path::Path;
use std::time::Duration;

use grundbau::{Language, Report, Status, Summary};
use indicatif::{ProgressBar, ProgressStyle};

use super::{Failure, say};

/// Of a longer list, only the positions that fail are shown.
const MOST_ROWS: usize = 200;
const MOST_WARNINGS: usize = 20;

pub fn message(text: &str) {
    drop(writeln!(std::io::stderr().lock(), "{text}"));
}

pub fn wrote(path: &Path, language: Language) -> String {
    let name = path.display();
    say!(language, "Wrote {name}", "Geschrieben: {name}")
}

pub fn print(text: &str) -> Result<(), Failure> {
    let mut out = std::io::stdout().lock();
    match writeln!(out, "{text}").and_then(|()| out.flush()) {
        Err(error) if error.kind() != std::io::ErrorKind::BrokenPipe => Err(Failure::not_written(error.to_string())),
        _ => Ok(()),
    }
}

/// Drawn on standard error, and only if that is a terminal.
pub fn progress() -> ProgressBar {
    let style = ProgressStyle::with_template("{spinner} {elapsed:>4} {wide_msg}")
        .unwrap_or_else(|_| ProgressStyle::default_spinner());
    let bar = ProgressBar::new_spinner().with_style(style.tick_chars("|/-\\ "));
    if !bar.is_hidden() {
        bar.enable_steady_tick(Duration::from_millis(150));
    }
    bar
}

/// The table of the positions, and their warnings.
pub fn summary(report: &Report) -> (String, Vec<String>) {
    let rows: Vec<Summary> = report.summary().collect();
    (table(report, &rows), warnings(report, rows))
}

fn table(report: &Report, all: &[Summary]) -> String {
    let language = report.language();
    let shown = all.iter().filter(|row| all.len() <= MOST_ROWS || row.status == Status::Fail).take(MOST_ROWS);
    let head = say!(
        language,
        "Position|Description|Governing check|Utilisation|Verdict",
        "Position|Bauteil|Maßgebender Nachweis|Ausnutzung|Ergebnis"
    );
    let mut rows: Vec<Vec<&str>> = vec![head.split('|').collect()];
    rows.extend(
        shown.map(|row| {
            [&row.id, &row.title, &row.check, &row.utilisation_text, &row.verdict].map(String::as_str).into()
        }),
    );
    let [a, b, c, d] =
        std::array::from_fn(|column| rows.iter().map(|row| row[column].chars().count()).max().unwrap_or(0));
    let mut lines: Vec<String> = rows
        .iter()
        .map(|row| format!("{:a$}  {:b$}  {:c$}  {:>d$}  {}", row[0], row[1], row[2], row[3], row[4]))
        .collect();
    let more = all.len() + 1 - rows.len();
    if more > 0 {
        lines.push(say!(language, "… and {more} more positions", "… und {more} weitere Positionen"));
    }
    lines.extend([String::new(), report.conclusion()]);
    lines.join("\n")
}

/// The warnings of the positions, each once with its position.
fn warnings(report: &Report, rows: Vec<Summary>) -> Vec<String> {
    let named = |row: Summary| row.warnings.into_iter().map(move |warning| format!("{}: {warning}", row.id));
    let mut all: Vec<String> = rows.into_iter().flat_map(named).collect();
    all.dedup();
    let more = all.len().saturating_sub(MOST_WARNINGS);
    all.truncate(MOST_WARNINGS);
    if more > 0 {
        all.push(say!(report.language(), "… and {more} more in the report", "… und {more} weitere im Bericht"));
    }
    all
}
