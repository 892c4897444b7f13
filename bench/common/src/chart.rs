//! Draws each row's speed over the `regex` crate's as a bar, on a logarithmic scale. It reads
//! the published page, so that it has the tables that this run did not measure too.

use std::fmt::Write;

use crate::page::number;
use crate::report::{AUTO, MEAN, RATIOS, is_peer};

const LABELS: f64 = 370.0;
const WIDTH: f64 = 900.0;
const LINE: f64 = 19.0;
/// The scale's ends, as powers of two.
const SCALE: (f64, f64) = (-4.0, 6.0);

fn x(ratio: f64) -> f64 {
    let share = (ratio.log2().clamp(SCALE.0, SCALE.1) - SCALE.0) / (SCALE.1 - SCALE.0);
    (LABELS + share * (WIDTH - LABELS - 50.0)).round()
}

fn text(out: &mut String, x: f64, y: f64, attributes: &str, text: &str) {
    let text = text.replace('`', "").replace('&', "&amp;").replace('<', "&lt;");
    let _ = writeln!(out, r#"<text x="{x}" y="{y}" {attributes}>{text}</text>"#);
}

fn bar(out: &mut String, y: f64, name: &str, ratio: f64) {
    let colour = if ratio < 1.0 { "#c0392b" } else { "#2e6fba" };
    let (left, right, top) = (x(ratio.min(1.0)), x(ratio.max(1.0)), y - 11.0);
    text(out, LABELS - 8.0, y, r#"text-anchor="end""#, name);
    let _ = writeln!(
        out,
        r#"<rect x="{left}" y="{top}" width="{}" height="13" fill="{colour}"/>"#,
        right - left
    );
    text(out, WIDTH - 8.0, y, r#"text-anchor="end""#, &number(Some(ratio)));
}

fn cells(line: &str) -> impl Iterator<Item = &str> {
    line.trim_start_matches("| ").trim_end_matches(" |").split(" | ")
}

/// Each section is its title and its Markdown.
pub fn svg(sections: &[&str]) -> String {
    let (mut body, mut y) = (String::new(), 48.0);
    for section in sections {
        let mut lines = section.lines();
        let title = lines.next().unwrap_or_default();
        let Some(header) = lines.find(|line| cells(line).next() == Some(RATIOS)) else { continue };
        y += 1.4 * LINE;
        text(&mut body, 8.0, y, r#"font-weight="bold""#, title);
        for line in lines.skip(1).take_while(|line| !line.is_empty()) {
            y += LINE;
            let best = |wanted: fn(&str) -> bool| {
                let row = cells(header).zip(cells(line)).skip(1).filter(|cell| wanted(cell.0));
                row.flat_map(|cell| cell.1.parse()).max_by(f64::total_cmp)
            };
            let name = cells(line).next().unwrap_or_default().replace("\\|", "|");
            bar(&mut body, y, &name, best(|engine| engine == AUTO).unwrap_or(1.0));
            if let Some(ratio) = best(is_peer) {
                let _ = writeln!(
                    body,
                    r#"<circle cx="{}" cy="{}" r="3.5" fill="white" stroke="black"/>"#,
                    x(ratio),
                    y - 4.5
                );
            }
        }
        let mean = section.lines().find_map(|line| {
            let (rows, rest) = line.strip_prefix(MEAN)?.split_once(" rows: ")?;
            Some((rows, rest.split(' ').next()?.trim_end_matches('.').parse().ok()?))
        });
        if let Some((rows, mean)) = mean {
            y += LINE;
            bar(&mut body, y, &format!("geometric mean of all {rows}"), mean);
        }
    }
    let height = (y + LINE).round();
    let mut out = format!(
        r#"<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {WIDTH} {height}" font-family="sans-serif" font-size="12">"#
    );
    out += "\n<rect width=\"100%\" height=\"100%\" fill=\"white\"/>\n";
    let legend = "Times the regex crate's speed. Dot: fastest other peer. Red: slower than regex.";
    text(&mut out, 8.0, 18.0, "", legend);
    for power in SCALE.0 as i32..=SCALE.1 as i32 {
        let (at, colour) = (x(2_f64.powi(power)), if power == 0 { "#444" } else { "#ddd" });
        let label = if power < 0 { format!("1/{}", 1 << -power) } else { (1 << power).to_string() };
        text(&mut out, at, 44.0, r#"text-anchor="middle""#, &label);
        let _ = writeln!(out, r#"<path d="M{at} 50V{height}" stroke="{colour}"/>"#);
    }
    out + &body + "</svg>\n"
}
