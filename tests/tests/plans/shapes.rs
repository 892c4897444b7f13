//! Random patterns over a few letters, so that they match often and in many ways; and haystacks.

use fastrand::Rng;

pub fn pick<T: Copy>(rng: &mut Rng, items: &[T]) -> T {
    items[rng.u32(..items.len() as u32) as usize]
}

/// Loops within loops, many of which can go round on nothing.
pub fn loops(rng: &mut Rng, leaves: u32) -> String {
    const LEAVES: [&str; 14] = [
        "a",
        "a",
        "a",
        "b",
        "b",
        "bb",
        "é",
        "[ab]",
        "[^a]",
        ".",
        "",
        "[a&&b]",
        r"(?-u:\b)",
        "(?m:$)",
    ];
    const REPEATS: [&str; 14] =
        ["", "", "", "", "", "*", "*", "+", "?", "*?", "+?", "??", "{2}", "{1,3}"];
    let body = match leaves {
        1 => pick(rng, &LEAVES).to_owned(),
        _ => {
            let split = rng.u32(1..leaves);
            [loops(rng, split), loops(rng, leaves - split)].join(pick(rng, &["", "|"]))
        }
    };
    format!("({}{body}){}", pick(rng, &["?:", "?:", ""]), pick(rng, &REPEATS))
}

/// Alternatives with rare literals in any place, among parts that can match those literals too.
pub fn around_literals(rng: &mut Rng) -> String {
    const LITERALS: [&str; 9] =
        ["Q", "QZ", "ZQZ", "aQ", "Qé", "(?i:qz)", "(Q|ZZ)", "QQQQ", "Z[ab]Q"];
    const PARTS: [&str; 16] = [
        "",
        "",
        "a",
        "[ab]+",
        "[a-zQ]*",
        r"\s+",
        ".{0,3}",
        ".*",
        ".*?",
        "[QZa]{2}",
        "(a|bb)?",
        "[^Z]+?",
        "é*",
        r"(?-u:\b)",
        "(?:aQ)*",
        "[aé]{1,4}",
    ];
    let branch = |rng: &mut Rng| {
        let [a, b, c, d] = [(); 4].map(|()| pick(rng, &PARTS));
        format!("{a}{b}{}{c}{}", pick(rng, &LITERALS), pick(rng, &["", d]))
    };
    let branches = pick(rng, &[1, 1, 1, 2, 3]);
    (0..branches).map(|_| branch(rng)).collect::<Vec<_>>().join("|")
}

/// Several rare parts in a row, any of which a filter might look for.
pub fn landmarks(rng: &mut Rng) -> String {
    const RARE: [&str; 10] =
        ["=", "<", "Q", "QZ", "é", "☃", "(?:=a|b=)", "(<b)+", "(?i:zq)", "ab=ab"];
    const GAPS: [&str; 12] = [
        "",
        "",
        "",
        "a",
        "[ab]+",
        "[ab ]*",
        ".*",
        ".*?",
        "[^=]*",
        ".{0,3}",
        "(?s:.){0,300}?",
        "(?m:^)",
    ];
    let parts = (0..rng.u32(2..5)).map(|_| [pick(rng, &GAPS), pick(rng, &RARE)].concat());
    parts.collect::<String>() + pick(rng, &GAPS)
}

/// A haystack in stretches, each mostly of `common` pieces, with a few of `rare` at a rate of its own.
pub fn sparse(rng: &mut Rng, common: &[&str], rare: &[&str], length: usize) -> String {
    let mut hay = String::new();
    while hay.len() < length {
        let usual = [(); 3].map(|()| pick(rng, common));
        let (unusual, rate) = ([(); 4].map(|()| pick(rng, rare)), pick(rng, &[2, 10, 100, 1000]));
        for _ in 0..pick(rng, &[20, 200, length / 3]) {
            let kinds = if rng.u32(..rate) == 0 { &unusual[..] } else { &usual };
            hay += pick(rng, kinds);
        }
    }
    hay
}

/// A list of words, of which some begin or end others.
pub fn words(rng: &mut Rng) -> String {
    let least = rng.u32(1..6);
    let word = |rng: &mut Rng| {
        (0..rng.u32(least..8))
            .map(|_| pick(rng, &["a", "b", "Q", "Z", "k", "é"]))
            .collect::<String>()
    };
    let words: Vec<_> = (0..rng.u32(2..70)).map(|_| word(rng)).collect();
    format!("{}({})", pick(rng, &["", "", "(?i)", "[ab]*"]), words.join("|"))
}

/// Haystacks made of `pieces`, each of only a few kinds so that repeats have something to match.
/// The last is `long`, in stretches.
pub fn haystacks(rng: &mut Rng, pieces: &[&[u8]], long: usize) -> Vec<Vec<u8>> {
    let stretch = |rng: &mut Rng, most: u32| {
        let kinds: Vec<_> = (0..rng.u32(1..6)).map(|_| pick(rng, pieces)).collect();
        (0..rng.u32(..most)).map(|_| pick(rng, &kinds)).collect::<Vec<_>>().concat()
    };
    let mut all: Vec<_> = [4, 9, 9, 9, 20, 20].map(|most| stretch(rng, most)).into();
    let mut last = Vec::new();
    while last.len() < long {
        last.extend(stretch(rng, 2 + long as u32 / 4));
    }
    all.push(last);
    all
}
