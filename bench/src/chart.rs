//! Draws each row's speed over the `regex` crate's as a bar, on a logarithmic scale.

use std::fmt::Write;

use crate::engines::{AUTO, REGEX};
use crate::report::{Table, number};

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

fn bar(out: &mut String, y: f64, name: &str, ratio: f64, floor: Option<f64>) {
    let colour = match floor {
        _ if ratio < 1.0 => "#c0392b",
        Some(floor) if ratio < floor => "#e08e0b",
        _ => "#2e6fba",
    };
    let (left, right, top) = (x(ratio.min(1.0)), x(ratio.max(1.0)), y - 11.0);
    text(out, LABELS - 8.0, y, r#"text-anchor="end""#, name);
    let _ = writeln!(
        out,
        r#"<rect x="{left}" y="{top}" width="{}" height="13" fill="{colour}"/>"#,
        right - left
    );
    if let Some(floor) = floor {
        let _ = writeln!(
            out,
            r#"<path d="M{} {}v17" stroke="black" stroke-width="2"/>"#,
            x(floor),
            top - 2.0
        );
    }
    text(out, WIDTH - 8.0, y, r#"text-anchor="end""#, &number(Some(ratio)));
}

pub fn svg(tables: &[Table]) -> String {
    let (mut body, mut y) = (String::new(), 48.0);
    for table in tables.iter().filter(|table| table.has_floors()) {
        y += 1.4 * LINE;
        text(&mut body, 8.0, y, r#"font-weight="bold""#, table.title);
        for row in table.shown() {
            y += LINE;
            let floor = row.floors.iter().find(|floor| floor.0 == AUTO).map(|floor| floor.1);
            bar(&mut body, y, &row.name, row.speedup(AUTO, REGEX).unwrap_or(1.0), floor);
            if let Some(ratio) = row
                .fastest_peer()
                .filter(|&peer| peer != REGEX)
                .and_then(|peer| row.speedup(peer, REGEX))
            {
                let _ = writeln!(
                    body,
                    r#"<circle cx="{}" cy="{}" r="3.5" fill="white" stroke="black"/>"#,
                    x(ratio),
                    y - 4.5
                );
            }
        }
        if table.mean_floor.is_some() {
            y += LINE;
            bar(
                &mut body,
                y,
                &format!("geometric mean of all {}", table.rows.len()),
                table.mean(),
                table.mean_floor,
            );
        }
    }
    let height = (y + LINE).round();
    let mut out = format!(
        r#"<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {WIDTH} {height}" font-family="sans-serif" font-size="12">"#
    );
    out += "\n<rect width=\"100%\" height=\"100%\" fill=\"white\"/>\n";
    let legend = "Times the regex crate's speed. Tick: floor. Dot: fastest other peer. Red: slower than regex. Amber: under its floor.";
    text(&mut out, 8.0, 18.0, "", legend);
    for power in SCALE.0 as i32..=SCALE.1 as i32 {
        let (at, colour) = (x(2_f64.powi(power)), if power == 0 { "#444" } else { "#ddd" });
        let label = if power < 0 { format!("1/{}", 1 << -power) } else { (1 << power).to_string() };
        text(&mut out, at, 44.0, r#"text-anchor="middle""#, &label);
        let _ = writeln!(out, r#"<path d="M{at} 50V{height}" stroke="{colour}"/>"#);
    }
    out + &body + "</svg>\n"
}
