//! Every kernel against the oracle, and so against the `match`. The plan follows from a DFA's shape,
//! so there is a language here for each shape. Words come from walks of the language, since a
//! kernel that has died proves nothing more.

use fastrand::Rng;
use regex_core::codegen::{self, Item};
use regex_core::{Language, Options};

use crate::support::{Case, Oracle};

/// Twice the widest vector.
const ALIGNMENTS: usize = 64;
/// Lengths around the sizes of blocks, past the short ones that are all tried.
const EDGES: [usize; 7] = [95, 96, 127, 128, 129, 257, 300];
/// Long enough for any loop that works on several blocks at once.
const LONG: usize = 4096;
/// Turn a byte into one that a mask, a signed comparison or a range off by one would take for it.
const NEAR_MISSES: [fn(u8) -> u8; 8] = [
    |b| b ^ 0x80,
    |b| b ^ 0x40,
    |b| b ^ 0x10,
    |b| b ^ 2,
    |b| b.wrapping_add(1),
    |b| b.wrapping_sub(1),
    |_| 0,
    |_| 0xFF,
];

fn check_kernels(case: &Case) {
    let mut rng = Rng::with_seed(1);
    each_length(case, &mut rng);
    each_alignment(case, &mut rng);
    a_foreign_byte_at_each_position(case, &mut rng);
    each_byte_value(case, &mut rng);
    feed_split_anywhere(case, &mut rng);
}

fn each_length(case: &Case, rng: &mut Rng) {
    for len in (0..=300).chain(LONG - 2..=LONG + 2).chain([LONG + 63, 5 * LONG + 37]) {
        let word = case.word(len, rng);
        case.check_scan(&word[..len.min(word.len())]);
        if len % 8 == 0 {
            case.check(&word);
        }
    }
}

fn each_alignment(case: &Case, rng: &mut Rng) {
    // The bytes on either side belong to the language too, so reading one changes the state.
    let mut buffer = case.word(LONG, rng);
    buffer.resize(LONG, 0);
    let base = buffer.as_ptr().align_offset(ALIGNMENTS);
    for start in base..base + ALIGNMENTS {
        for len in (start % 23..=300).step_by(23) {
            let word = case.word(len, rng);
            let placed = &mut buffer[start..][..word.len()];
            placed.copy_from_slice(&word);
            case.check_scan(placed);
        }
    }
}

fn a_foreign_byte_at_each_position(case: &Case, rng: &mut Rng) {
    for len in (0..=72).chain(EDGES).chain([LONG + 40]) {
        let mut word = case.word(len, rng);
        // A prime step meets every lane of a vector, without the square of a long word's length.
        for at in (0..word.len()).step_by(if len > LONG { 127 } else { 1 }) {
            let byte = word[at];
            word[at] = NEAR_MISSES[rng.usize(..NEAR_MISSES.len())](byte);
            case.check_scan(&word);
            word[at] = byte;
        }
    }
}

fn each_byte_value(case: &Case, rng: &mut Rng) {
    let word = case.word(140, rng);
    for byte in 0..=u8::MAX {
        let at = rng.usize(..word.len());
        let mut changed = word.clone();
        changed[at] = byte;
        case.check_scan(&changed);
        case.check_scan(&changed[..=at]);
    }
}

fn feed_split_anywhere(case: &Case, rng: &mut Rng) {
    let word = case.word(200, rng);
    for cut in 0..=word.len() {
        case.check_split(&word, &[cut]);
    }
    case.check_split(&word, &Vec::from_iter(0..=word.len()));
    for _ in 0..4 {
        let word = case.word(2 * LONG, rng);
        let mut cuts: Vec<_> = (0..rng.usize(1..20)).map(|_| rng.usize(..=word.len())).collect();
        cuts.sort_unstable();
        case.check_split(&word, &cuts);
    }
}

macro_rules! shape {
    ($name:ident, $pattern:literal $(, $alphabet:literal)?) => {
        #[test]
        fn $name() {
            let alphabet = concat!($($alphabet)?);
            let case = Case::textbook(machines!($pattern $(, alphabet = $alphabet)?), alphabet);
            case.check_state_count(&format!("{}{alphabet}", $pattern));
            check_kernels(&case);
        }
    };
}

/// A shape over hundreds of characters that share few bytes.
macro_rules! scattered {
    ($name:ident, $pattern:literal) => {
        shape!($name, $pattern, "abc\
            АВКМНРЦШЭагдезнсфцшъ丳久亻伭侓保倢偉傪僀僛儆允冔冠冷凉凪凭刧\
            剫劅厐吒唯喆嘓囥圄圍埈墧夑妹娃嫌嬕寐寫尃岝崗嵹帖庋弲悿所扮抂拴捯掅掔揎搥撮攣斡旋\
            昑晌枉枔桍棃棟椧榹樁樼橠檑櫙欌歈正殍殷毕洒深湍湱溦溪溭漓瀗灢灷烮燾牟猗猨玱珰琠琸\
            瓔男畽疹痯皡眞眷硢碕秲稂稖稿穌笸箫粯糽絭緶纗绋缜罺翥聖聙聡肌胛膿臅苪茈茋荅菠萇蒊\
            蒐蒜蕀蕤蘌蘯蜂蜋螈螵蟻蠳袤裄裔訒該誤譸讔谒豲貮赪赶趍跫踚蹉躚躭軎軼輔轋辙迃速遤邮\
            鄏醁醉鋬錒錢鍍鎸鐤鐯鐿鑿针铄银锹闚陏雛雵鞵韵頁飏餵饤馪駭髈鮅鯀鯱鱤鲲鷎鷹麎麽黂齓\
            🐄🐙🐚🐢🐨🐱🐳🐴👈👋👓👖👣👦👭👮👾👿💁💐💒💗💜💪💬📈📏📟📠📥");
    };
}

// Two live bytes.
shape!(binary_with_two_states, "(0+1)*1");
shape!(binary_that_can_die, "(0+10)*(ε+1)");
shape!(binary_with_distant_bytes, "(A+z(Az*A)*z)*");
shape!(binary_with_ten_states, "((1*0)^{9})*");
shape!(binary_with_sixteen_states, "((1*0)^{15})*");
shape!(binary_with_seventeen_states, "(0+1)*1(0+1)^{3}");
shape!(binary_with_a_byte_of_states, "((0+1)^{96}0)*");
shape!(binary_with_257_states, "(0+1)*1(0+1)^{7}");

/// The table leaves room for only two bytes a step. A `match` this long would be slow to build.
#[test]
fn binary_with_thousands_of_states() {
    check_kernels(&Case::textbook([machines!(@on "auto", "(0+1)*1(0+1)^{12}")], ""));
}

// Few classes, on either side of each limit on states.
shape!(one_live_byte, "(aaa)*");
shape!(few_classes, "(ac+bd+c(a+b)d+dd)*");
shape!(ten_states, "((a*(b+c))^{9})*");
shape!(eleven_states, "((a*(b+c))^{10})*");
shape!(sixteen_states, "((a*(b+c))^{15})*");
shape!(seventeen_states, "((a*(b+c))^{16})*");
shape!(few_classes_and_256_states, "((a+bc)^{127}a)*");
shape!(few_classes_and_many_states, "((ab+ba+c)^{140})*");
shape!(some_classes_and_sixteen_states, "(aA+bB+cC+dD+eE+fF+gGhHiIjJ+0)*");
shape!(some_classes_and_a_byte_of_states, "((aA+bB+cC+dD+eE+0)^{5})*");

// Many classes.
shape!(many_classes_and_ten_states, "(aA+bB+cC+dD+eE+fF+gG+hH+a1+b2+0)*");
shape!(
    most_classes_and_ten_states,
    "(aA+bB+cC+dD+eE+fF+gG+hH+aI+bI+aJ+cJ+aK+dK+aL+eL+aM+fM+aN+gN+aO+hO+bP+cP+bQ+dQ+bR+eR+bS+fS+bT+gT+bU+hU+cV+dV+cW+eW+cX+fX+cY+gY+cZ+hZ)*"
);
shape!(many_classes_and_sixteen_states, "(aA+bB+cC+dD+eE+fF+gG+hH+iI+jJ+kK+lL+mM+nN+a1+b2+c3+0)*");
shape!(
    most_classes_and_sixteen_states,
    "(aA+bB+cC+dD+eE+fF+gG+hH+iI+jJ+kK+lL+mM+nN+(a+b)1+(c+d)2+(e+f)3+(g+h)4+0)*"
);
shape!(
    many_classes_and_a_byte_of_states,
    "((aA+bB+cC+dD+eE+fF+gG+hH+iI+jJ+kK+lL+mM+nN+oO+pP+qQ+rR+sS+tT)^{2})*"
);
shape!(
    many_classes_and_many_states,
    "((aA+bB+cC+dD+eE+fF+gG+hH+iI+jJ+kK+lL+mM+nN+oO+pP+qQ+rR+sS+tT)^{13})*"
);

// Wide self-loops.
shape!(one_wide_loop, "Σ*", "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_,;:'");
shape!(
    wide_loops_between_marks,
    "(<(a+b+c+d+e+f+g+h+i+j+k+l+m+n+o+p+q+r+s+t+u+v+w+x+y+z+0+1+2+3+4+5+6+7+8+9+é)*>+=a*=)*"
);
shape!(
    wide_loop_that_never_ends,
    "Σ*abcΣ*",
    "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_,;:'"
);
shape!(loops_and_no_other_cycle, "<(a+b+c)*=(0+1+2)*>x*");
shape!(wide_loops_in_thirteen_states, "(((a+c+e+g+i+j+k+l)*/)^{12})*");
shape!(
    wide_loops_in_many_states,
    "(((a+b+c+d+e+f+g+h+i+j+k+l+m+n+o+p+q+r+s+t+u+v+w+x+y+z+0+1+2+3+4+5+6+7+8+9)*/)^{20})*"
);

// Finite languages.
shape!(fixed_length_short, "Σ^{4}(0+1)Σ^{2}", "0123456789");
shape!(fixed_length_of_twelve, "(a+b)^{6}-(0+2+4)^{5}");
shape!(fixed_length_long, "Σ^{8}-Σ^{4}-4Σ^{3}-(8+9+a+b)Σ^{3}-Σ^{12}", "0123456789abcdef-");
shape!(fixed_length_with_linked_positions, "(ab+ba)^{20}");
shape!(bounded_length, "Σ^{30}(Σ?)^{40}", "abc");
shape!(fixed_length_of_many_vectors, "(Σ^{9}(a+b))^{10}", "abcxyz");
shape!(fixed_length_beyond_ascii, "(a+b+é)^{17}(c+🦀)");

// Beyond ASCII.
shape!(two_byte_symbols, "(αγ+βδ+γ(α+β)ω+ωω)*");
shape!(two_live_bytes_in_one_symbol, "(éé)*");
shape!(symbols_of_every_width, "(a🦀+éあ+あ(a+é)*🦀)*");
shape!(
    two_ascii_bytes_among_scattered_symbols,
    "(ΣΣ+a)*",
    "ab丳久亻伭侓保倢偉傪僀僛儆允冔冠冷凉凪凭刧剫劅厐吒唯喆嘓囥圄圍\
    埈墧夑妹娃嫌嬕寐寫尃岝崗嵹帖庋弲悿所扮抂拴捯掅掔揎搥撮攣斡旋"
);
scattered!(scattered_alphabet, "(ΣΣ+a)*");
scattered!(scattered_alphabet_and_many_states, "(Σ^{40}a)*");
scattered!(scattered_alphabet_and_a_loop, "Σ*");
scattered!(scattered_alphabet_and_overlapping_choices, "(ab+bΣ+Σa)*");
scattered!(scattered_alphabet_and_several_classes, "((aΣ+bc+cΣa)^{3})*");
scattered!(scattered_alphabet_and_one_length, "Σ^{20}");

/// A shape that only the `regex` crate's syntax reaches.
macro_rules! regex_shape {
    ($name:ident, $pattern:literal) => {
        #[test]
        fn $name() {
            let machines = machines!(regex($pattern)).into();
            check_kernels(&Case { machines, oracle: Oracle::regex($pattern) });
        }
    };
}

regex_shape!(unicode_word, r"\w+");
regex_shape!(unicode_digits_in_fixed_places, r"\d{4}-\d{2}");
regex_shape!(json_string, r#""([^"\\\x00-\x1F]|\\["\\/bfnrt]|\\u[0-9a-fA-F]{4})*""#);
regex_shape!(uuid, "(?i)[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}");
regex_shape!(bounded_line, ".{0,300}");
regex_shape!(identifier, r"\p{XID_Start}\p{XID_Continue}*");
regex_shape!(
    sixteen_states_and_too_many_moves_for_a_match,
    "[ -~]*(?:a[AMX7t]|b[ABNY8u]|c[BCMOZ9]|d[CDNPX0n]|e[DEOQY17o]|f[EFPRZ28pt]|g[FGQS039qu]|h[GHRT14nr]|i[HISU25os]|j[IJTV36p]|k[JKUW4q]|l[KLV5r]|m[LW6s])"
);

/// The pattern's machines, whose expansion has to call `kernel`.
macro_rules! calling {
    ($kernel:literal, $pattern:literal) => {{
        let dfa = Language::Regex($pattern.into()).compile(&Options::default()).unwrap();
        let code = codegen::machine(&dfa, &Item::new("Subject", $pattern)).to_string();
        assert!(code.contains(concat!("engine::machine::", $kernel)), "{} is not used", $kernel);
        let machines = vec![machines!(@on "safe", regex($pattern)), machines!(@on "auto", regex($pattern))];
        Case { machines, oracle: Oracle::regex($pattern) }
    }};
}

/// For loops whose blocks are long, or grow.
fn check_long_blocks(case: &Case) {
    let mut rng = Rng::with_seed(2);
    let mut word = case.word(20 * LONG, &mut rng);
    case.check_scan(&word);
    // The first rounds of guesses, and the first block to be counted.
    for len in (380..=560).chain(1910..=1935).chain((600..4 * LONG).step_by(997)) {
        case.check_scan(&word[..len]);
    }
    // Around each seam of a first round, and then anywhere.
    let seams = (32..=480).step_by(32).flat_map(|seam| seam - 2..=seam + 1);
    for at in seams.chain((500..2 * LONG).step_by(499)) {
        let other = word[rng.usize(..LONG)];
        let byte = std::mem::replace(&mut word[at], other);
        case.check_scan(&word[..at + 900]);
        word[at] = byte;
    }
}

macro_rules! kernel {
    ($name:ident, $kernel:literal, $pattern:literal) => {
        #[test]
        fn $name() {
            let case = calling!($kernel, $pattern);
            check_kernels(&case);
            check_long_blocks(&case);
        }
    };
}

kernel!(counting_parity, "counting", "(1|01*0)*");
kernel!(counting_both_of_distant_bytes, "counting", "([Az]{97})*");
kernel!(counting_by_a_higher_bit, "counting", "((a*e){13})*a*");

#[test]
fn counting_a_block_of_one_byte_and_to_the_death() {
    let case = calling!("counting", "(1*0){0,70}1*");
    for (ones, zeros) in [(1919, 70), (1924, 71), (5000, 0), (5000, 70), (0, 5000)] {
        case.check_scan(("1".repeat(ones) + &"0".repeat(zeros)).as_bytes());
    }
}

kernel!(
    ranks_of_sixteen_targets,
    "ranked",
    "((aA|bB|cC|dD|eE|fF|gG|hH|iI|jJ|kK|lL|mM|nN|oO|pP|qQ|rR|sS|tT){15})*"
);
kernel!(
    guessing_keywords,
    "guessing",
    "(as|break|const|continue|else|enum|fn|for|if|impl|in|let|loop|match|mod|mut|use|while)*"
);
kernel!(guessing_between_jumps, "guessing", "[ -~]*(Sherlock|Watson|Moriarty|Adler)");
kernel!(guessing_among_hundreds_of_states, "guessing", "[abc]*a[abc]{7}[bc]");
kernel!(guessing_lowered_characters, "guessing", "((если|иначе|пока|для|数据|函数|🦀é) )*");
kernel!(guessing_lowered_past_a_match, "guessing", "[aéあ]*é[aéあ]{7}");
kernel!(guessing_decoded_characters, "guessing_wide", r"((\pL{1,17}|\d)[ ,;])*");

/// Only a semicolon tells the place in a group, so without one most guesses are wrong.
#[test]
fn wrong_guesses_cost_only_time() {
    let bytes = calling!(
        "guessing",
        "((aA|bB|cC|dD|eE|fF|gG|hH|iI|jJ|kK|lL|mM|nN|oO|pP|qQ|rR|sS|tT){3}|[;:,.])*"
    );
    let characters = calling!("guessing_wide", r"(\pL{17}|;)*");
    let mut rng = Rng::with_seed(3);
    for (case, symbols, group) in [
        (bytes, &["aA", "bB", "tT"][..], 3),
        (characters, &["a", "b", "c", "d", "e", "f", "é", "я", "я", "数", "𐐀"], 17),
    ] {
        for (rarity, len) in [(1, 9000), (4, 9000), (30, 20_000), (u32::MAX, 40_000)] {
            let mut text = String::new();
            while text.len() < len {
                text.extend((0..group).map(|_| symbols[rng.usize(..symbols.len())]));
                text.extend((rng.u32(..rarity) == 0).then_some(';'));
            }
            case.check(text.as_bytes());
            // One symbol more, which only the next semicolon or the end can reveal.
            let at = (rng.usize(..len)..).find(|&at| text.is_char_boundary(at)).unwrap();
            text.insert_str(at, symbols[0]);
            case.check(text.as_bytes());
        }
    }
}

#[test]
fn more_classes_than_a_byte_can_number() {
    let (regex, machines) = include!(concat!(env!("OUT_DIR"), "/many_classes.rs"));
    check_kernels(&Case { machines: machines.into(), oracle: Oracle::regex(regex) });
}
