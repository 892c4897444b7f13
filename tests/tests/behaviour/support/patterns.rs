//! Random patterns in the `regex` crate's syntax. `build.rs` uses this file too.

use fastrand::Rng;

const CHARACTERS: &str = r"a b k K 0 _ - \x20 \n \r é ß я ٣ ☃ 🦀 . . (?s:.) [ab] [^a] [^\n] [a-яё]
    [a&&b] (?:) \d \s \S (?-u:\w) [[:^alpha:]] [a-z--k] [a-k~~b-z] \p{Greek} [\x{80}-\x{10FFFF}]";
/// Slow to compile in an unoptimised oracle, and so drawn less often.
const LARGE_CLASSES: &str = r"\w \W \D \p{Lu} [\pL&&\p{Cyrillic}] \P{Ll}";
const ASSERTIONS: &str = r"^ $ \A \z (?m:^) (?m:$) (?mR:^) (?mR:$) \b \b \B \B \< \>
    \b{start-half} \b{end-half} (?-u:\b) (?-u:\B) (?-u:\b{start}) (?-u:\b{end})
    (?-u:\b{start-half}) (?-u:\b{end-half})";
const RAW_BYTES: &str = r"(?-u:.) (?s-u:.) (?s-u:.)* (?-u:\xFF) (?-u:\xC3) (?-u:\xA9) (?-u:\W)
    (?-u:[\x80-\xBF]) (?-u:[^a])";
const REPEATS: &str = "* * * + ? ? *? +? ?? {0} {2} {0,2} {1,3}? {2,}";
const FLAGS: &str = "i i m s R mR U -i";

fn pick(rng: &mut Rng, choices: &'static str) -> &'static str {
    let choices: Vec<_> = choices.split_whitespace().collect();
    choices[rng.u32(..choices.len() as u32) as usize]
}

/// A pattern of a few leaves. With `bytes`, it may match invalid UTF-8.
pub fn pattern(rng: &mut Rng, bytes: bool) -> String {
    let leaves = rng.u32(1..7);
    let core = tree(rng, bytes, leaves);
    // Most assertions fail in most places. Slack around the pattern gives them one to hold in.
    let any = if bytes { "(?s-u:.)" } else { "(?s:.)" };
    match rng.u32(..5) {
        0 => format!("{any}*{core}{any}*"),
        1 => format!("{any}?{core}{any}?"),
        2 => format!("(?:{core}|[a ])*"),
        _ => core,
    }
}

fn tree(rng: &mut Rng, bytes: bool, leaves: u32) -> String {
    let base = if leaves == 1 {
        let choices = match rng.u32(..20) {
            0 => LARGE_CLASSES,
            1..7 => ASSERTIONS,
            7..13 if bytes => RAW_BYTES,
            _ => CHARACTERS,
        };
        pick(rng, choices).into()
    } else {
        let split = rng.u32(1..leaves);
        let [left, right] = [split, leaves - split].map(|leaves| tree(rng, bytes, leaves));
        if rng.u32(..3) == 0 { format!("({left}|{right})") } else { left + &right }
    };
    match rng.u32(..10) {
        0..3 => format!("(?:{base}){}", pick(rng, REPEATS)),
        3 => format!("(?{}:{base})", pick(rng, FLAGS)),
        _ => base,
    }
}
