//! Table S: searches on which a simple choice of engine is tens of times too slow.

use std::collections::BTreeSet;
use std::path::Path;

use fastrand::Rng;

use crate::haystacks;
use crate::model::Model;
use crate::workload::Workload;

const ACCESS_LOG: &str = r#"^(.*?)\s+(.*?)\s+(.*?)\s+\[([^\]]*?)\]\s+"(\w+)\s+(.*?)\s+([^"]*?)"\s+(\d+)\s+(\d+|-)\s+"([^"]*?)"\s+"([^"]*?)"$"#;
const LARGE_COUNTS: &str = r"Mozilla.{1,200}Mobile.{1,100}(Safari)/(\d+)";
const AGENTS: [&str; 5] = [
    "Mozilla/5.0 (iPhone; CPU iPhone OS 17_4) Mobile/15E148 Safari/604.1",
    "Mozilla/5.0 (Linux; Android 14) Chrome/124.0 Mobile Safari/537.36",
    "Mozilla/5.0 (X11; Linux x86_64; rv:125.0) Firefox/125.0",
    "curl/8.5.0",
    "Go-http-client/2.0",
];

pub fn all(folder: &Path) -> Result<Vec<Workload>, String> {
    let en = crate::read(&folder.join("en-sampled.txt"))?;
    let words: Vec<&str> =
        en.split(|c: char| !c.is_ascii_alphabetic()).filter(|word| !word.is_empty()).collect();
    let rng = &mut Rng::with_seed(3);
    let in_en = |pattern: &str| count(&format!("`{pattern}`, en"), pattern, en.clone());
    let by_line = |model, workload| Workload { model, by_line: true, ..workload };
    let to_do = r"(\s*)(// TODO)(: \w+)?";
    let early = "(?s)[a-z]*e.{20}.*";
    let stray_bytes = [&vec![0x80; 1 << 18][..], b"abcdefgh"].concat();
    let mut all = vec![
        Workload {
            bytes: true,
            safe: true,
            ..count(r"`\pL{8,}`, 256 KiB of 0x80", r"\pL{8,}", stray_bytes)
        },
        in_en(r"\w+\s+Watson"),
        in_en(r"\b\w+ of London \w+"),
        in_en(r"\s[a-z]{0,10}tion\s"),
        in_en(r"kill(?:\s*.+\s*){0,8}police"),
        Workload {
            haystack: Box::new(|| Ok(haystacks::rust()?.into_bytes())),
            ..count(&format!("`{to_do}`, Rust"), to_do, "")
        },
        count("5 000 words, en", &word_list(rng, &words, 5000), en.clone()),
        count("`^.{300}$`, 2 000 `z`", "^.{300}$", "z".repeat(2000)),
        Workload {
            model: Model::IsMatch,
            ..count(
                &format!("`is_match` of `{early}`, 100 KB"),
                early,
                prose(rng, &words, "", 100_000),
            )
        },
        by_line(
            Model::Captures,
            count("11 groups of an access log", ACCESS_LOG, access_log(rng, &words)),
        ),
    ];
    for len in [1024, 1025] {
        let rng = &mut Rng::with_seed(4);
        let line = |agent: &&str| prose(&mut rng.fork(), &words, agent, len) + "\n";
        let lines: String = AGENTS[..3].iter().cycle().take(150).map(line).collect();
        let name = format!("large counts, lines of {len} bytes");
        all.push(by_line(Model::Count, count(&name, LARGE_COUNTS, lines)));
    }
    Ok(all)
}

fn count(name: &str, pattern: &str, haystack: impl Into<Vec<u8>>) -> Workload {
    let haystack = haystack.into();
    Workload {
        name: name.into(),
        pattern: pattern.into(),
        bytes: false,
        model: Model::Count,
        by_line: false,
        safe: false,
        haystack: Box::new(move || Ok(haystack.clone())),
        answer: None,
    }
}

fn pick<'a>(rng: &mut Rng, among: &[&'a str]) -> &'a str {
    among[rng.usize(..among.len())]
}

/// So many different words, as alternatives.
fn word_list(rng: &mut Rng, words: &[&str], count: usize) -> String {
    let mut distinct = Vec::from_iter(BTreeSet::from_iter(words.iter().copied()));
    rng.shuffle(&mut distinct);
    distinct.truncate(count);
    distinct.join("|")
}

/// `start`, and then random words up to `len` bytes.
fn prose(rng: &mut Rng, words: &[&str], start: &str, len: usize) -> String {
    let mut text = String::from(start);
    while text.len() < len {
        text.extend([" ", pick(rng, words)]);
    }
    text.truncate(len);
    text
}

/// Lines of 100 to 200 bytes in the combined log format of web servers.
fn access_log(rng: &mut Rng, words: &[&str]) -> String {
    let line = || {
        let host = [(); 4].map(|()| rng.u8(1..).to_string()).join(".");
        let [user, folder, file, site] = [(); 4].map(|()| pick(rng, words).to_lowercase());
        let user = pick(rng, &["-", "-", "-", &user]);
        let [day, hour, minute, second] = [1..29, 0..24, 0..60, 0..60].map(|range| rng.u8(range));
        let time = format!("{day:02}/Mar/2024:{hour:02}:{minute:02}:{second:02} +0000");
        let method = pick(rng, &["GET", "GET", "GET", "POST", "HEAD"]);
        let end = pick(rng, &["", ".html", ".png", ".js", "?page=2"]);
        let (status, size) = (pick(rng, &["200", "200", "200", "304", "404"]), rng.u32(..90_000));
        let referrer = if rng.bool() { format!("https://{site}.example/") } else { "-".into() };
        let (request, agent) =
            (format!("{method} /{folder}/{file}{end} HTTP/1.1"), pick(rng, &AGENTS));
        format!(
            "{host} - {user} [{time}] \"{request}\" {status} {size} \"{referrer}\" \"{agent}\"\n"
        )
    };
    std::iter::repeat_with(line)
        .filter(|line| (100..=200).contains(&line.len()))
        .take(2000)
        .collect()
}
