//! The printed working, checked against brute force and the `regex` crate.

use std::collections::{BTreeMap, BTreeSet};

use fastrand::Rng;
use regex::Regex;

use crate::support::{Folder, all_words};

/// Each title, with the cells of the rows under it.
fn tables(output: &str) -> Vec<(&str, Vec<Vec<&str>>)> {
    let mut tables: Vec<(_, Vec<_>)> = Vec::new();
    for line in output.lines().take_while(|line| !line.is_empty()) {
        if line.starts_with(' ') {
            let cells = line.split("  ").map(str::trim).filter(|cell| !cell.is_empty());
            tables.last_mut().unwrap().1.push(cells.collect());
        } else {
            tables.push((line, Vec::new()));
        }
    }
    tables
}

fn members(set: &str) -> Vec<&str> {
    set.trim_matches(['{', '}']).split(", ").collect()
}

fn whole(pattern: &str) -> Regex {
    Regex::new(&format!("^(?:{pattern})$")).unwrap()
}

/// A partial DFA over a and b, with states s0, s1, …, saved as `m.txt`.
struct Machine {
    next: Vec<[Option<usize>; 2]>,
    accepting: Vec<bool>,
}

impl Machine {
    fn random(rng: &mut Rng, states: usize, here: &Folder) -> Self {
        let mut target = || (rng.u8(..8) > 0).then(|| rng.usize(..states));
        let next: Vec<_> = (0..states).map(|_| [target(), target()]).collect();
        let accepting: Vec<_> = (0..states).map(|q| q == 1 || rng.u8(..4) == 0).collect();
        let mut text = "δ a b\n".to_owned();
        for (q, row) in next.iter().enumerate() {
            let [a, b] = row.map(|to| to.map_or("-".to_owned(), |to| format!("s{to}")));
            let (start, star) =
                (if q == 0 { "->" } else { "" }, if accepting[q] { "*" } else { "" });
            text += &format!("{start}{star}s{q} {a} {b}\n");
        }
        here.write("m.txt", &text);
        Self { next, accepting }
    }

    /// The states before and after each symbol, unless a move is missing.
    fn path(&self, from: usize, word: &str) -> Option<Vec<usize>> {
        let mut path = vec![from];
        for symbol in word.bytes() {
            path.push(self.next[*path.last()?][usize::from(symbol - b'a')]?);
        }
        Some(path)
    }

    fn accepts(&self, from: &str, word: &str) -> bool {
        let path = from.strip_prefix('s').and_then(|q| self.path(q.parse().unwrap(), word));
        path.is_some_and(|path| self.accepting[path[word.len()]])
    }
}

#[test]
fn rounds_hold_the_states_that_short_words_confuse_and_each_word_tells_its_blocks_apart() {
    let (here, mut rng, mut checked) = (Folder::new("rounds"), Rng::with_seed(1), 0);
    for _ in 0..30 {
        let machine = Machine::random(&mut rng, 7, &here);
        let output = here.ok(&["show", "m.txt", "--steps"]);
        let (mut round, mut blocks) = (0, Vec::new());
        for (title, rows) in tables(&output).iter().filter(|table| table.0.starts_with("round")) {
            if let Some((_, listed)) = title.split_once(": ") {
                blocks = listed.split("} {").map(members).collect();
            } else {
                let pairs = blocks.len() * (blocks.len() - 1) / 2;
                assert_eq!(rows.len().saturating_sub(1), pairs, "{output}");
            }
            let words = all_words("ab", round);
            let verdicts =
                |q: &&str| words.iter().map(|w| machine.accepts(q, w)).collect::<Vec<_>>();
            let kinds =
                |states: &[&str]| states.iter().map(verdicts).collect::<BTreeSet<_>>().len();
            assert!(blocks.iter().all(|block| kinds(block) == 1), "{output}");
            assert_eq!(kinds(&blocks.concat()), blocks.len(), "{output}");
            for row in rows.iter().skip(1) {
                let (word, yes, no) = (row[0].trim_matches('ε'), members(row[1]), members(row[2]));
                assert!(yes.iter().all(|q| machine.accepts(q, word)), "{output}");
                assert!(no.iter().all(|q| !machine.accepts(q, word)), "{output}");
                let same = |w: &String| machine.accepts(yes[0], w) == machine.accepts(no[0], w);
                assert!(words.iter().filter(|w| w.len() < word.len()).all(same), "{output}");
                checked += 1;
            }
            round += 1;
        }
    }
    assert!(checked > 200);
}

#[test]
fn both_forms_of_each_of_kleenes_cells_are_the_paths_that_it_names() {
    let (here, mut rng) = (Folder::new("kleene"), Rng::with_seed(2));
    let words = all_words("ab", 5);
    for _ in 0..4 {
        let machine = Machine::random(&mut rng, 3, &here);
        let mut order = [0, 1, 2];
        rng.shuffle(&mut order);
        let names = order.map(|q| format!("s{q}")).join(",");
        let run = |method| {
            here.ok(&[
                "to-regex", "m.txt", "--regex", "--steps", "--method", method, "--order", &names,
            ])
        };
        let output = run("kleene");
        let rows = tables(&output).into_iter().flat_map(|table| table.1);
        let cells: Vec<_> = rows.filter(|row| row[0].starts_with("R(")).collect();
        assert!(cells.len() > 27);
        for row in cells {
            let [i, j, k] = [2, 4, 6].map(|at| usize::from(row[0].as_bytes()[at] - b'0'));
            assert_eq!(row.len(), if k == 0 { 2 } else { 3 });
            for form in row[1..].iter().map(|form| whole(form[1..].trim())) {
                for word in &words {
                    let wanted = machine.path(order[i - 1], word).is_some_and(|path| {
                        let mut between = path[..word.len()].iter().skip(1);
                        path[word.len()] == order[j - 1] && between.all(|q| order[..k].contains(q))
                    });
                    assert_eq!(form.is_match(word), wanted, "{row:?} on {word}");
                }
            }
        }
        for output in [output, run("arden"), run("eliminate")] {
            let result = whole(output.lines().last().unwrap());
            assert!(
                words.iter().all(|w| result.is_match(w) == machine.accepts("s0", w)),
                "{output}"
            );
        }
    }
}

#[test]
fn each_of_thompsons_pieces_accepts_its_expression_with_the_moves_given_so_far() {
    let here = Folder::new("pieces");
    for pattern in ["(a|b)*abb", "(a*b?){2,3}|b+", "(a|)*?b*?a{0}(ab){2,}"] {
        let output = here.ok(&["show", "--regex", pattern, "--stage", "enfa", "--steps"]);
        let mut moves = Vec::new();
        for row in &tables(&output)[0].1[1..] {
            let [_, expr, _, start, end, new] = row[..] else { panic!("{row:?}") };
            let expr = whole(expr);
            for step in new.split(", ").filter(|&step| step != "none") {
                let (from, rest) = step.split_once(" -").unwrap();
                moves.push((from, rest.split_once("→ ").unwrap()));
            }
            for word in all_words("ab", 4) {
                let (mut seen, mut pending) = (BTreeSet::new(), vec![(start, word.as_str())]);
                while let Some((state, rest)) = pending.pop() {
                    if seen.insert((state, rest)) {
                        let out = moves.iter().filter(|step| step.0 == state);
                        pending.extend(out.filter_map(|&(_, (label, to))| {
                            let reads = |c| label.contains(c);
                            Some((to, if label == "ε" { rest } else { rest.strip_prefix(reads)? }))
                        }));
                    }
                }
                assert_eq!(seen.contains(&(end, "")), expr.is_match(&word), "{row:?} on {word}");
            }
        }
    }
}

#[test]
fn the_order_is_followed_and_a_wrong_one_is_refused() {
    let here = Folder::new("order");
    here.write("m.txt", "δ a b\n->p q p\nq r p\n*r r q\n");
    for order in ["p,q,r", "r, p, q"] {
        let output = here.ok(&["to-regex", "m.txt", "--steps", "--order", order]);
        let removed: Vec<_> = output.lines().filter_map(|l| l.strip_prefix("eliminate ")).collect();
        assert_eq!(removed.join(","), order.replace(' ', ""));
    }
    let wrong = [
        ("p,x,r", "\"x\", which is not"),
        ("p,q,p", "\"p\" twice"),
        ("q", "leaves out p,r"),
        ("p,,q", "empty"),
    ];
    for (order, wanted) in wrong {
        let message = here.error(&["to-regex", "m.txt", "--order", order]);
        assert!(message.contains(wanted) && message.contains("p,q,r"), "{message}");
    }
    let saved = here.ok(&["show", "a", "--format", "json"]);
    here.write("m.json", &saved.replace("\"q0\"", "\"(p,q)\""));
    assert_eq!(here.ok(&["to-regex", "m.json", "--order", "q1,(p,q)"]), "a\n");
}

#[test]
fn a_name_never_means_two_states() {
    let here = Folder::new("names");
    let names = |table: &str| -> BTreeMap<String, Vec<String>> {
        here.write("m.txt", table);
        let page = here.ok(&["explain", "m.txt"]);
        let json = page.split("application/json\">").nth(1).unwrap().split("</script>").next();
        let data: serde_json::Value = serde_json::from_str(json.unwrap()).unwrap();
        let of =
            |name: &str| serde_json::from_value(data["machines"][name]["names"].clone()).unwrap();
        ["dfa", "min"].map(|name| (name.to_owned(), of(name))).into()
    };
    assert_eq!(names("δ 0 1\n->A C B\n*B B B\nC C B\n")["dfa"], ["A", "C", "B"]);
    assert_eq!(names("δ 0\n->A {A,C}\n*C -\n")["dfa"], ["B", "D"]);
    assert_eq!(names("δ 0\n->q1 q0\n*q0 q1\n")["min"], ["m0", "m1"]);

    here.write("m.txt", "δ 0 1\n->A B F\nB G C\n*C A C\nD C G\nE H F\nF C G\nG G E\nH G C\n");
    for output in [here.ok(&["explain", "m.txt"]), here.ok(&["show", "m.txt", "--steps"])] {
        assert!(["{A, E}", "{B, H}", "not reach: {D}"].iter().all(|part| output.contains(part)));
    }
}

#[test]
fn the_working_leaves_a_file_alone_and_has_limits() {
    let here = Folder::new("working-limits");
    for (pattern, stage) in ["∅", "ε", "a∅+b", "(a+b)*abb"]
        .into_iter()
        .flat_map(|pattern| ["enfa", "nfa", "dfa", "min"].map(|stage| (pattern, stage)))
    {
        assert_ne!(here.ok(&["show", pattern, "--stage", stage, "--steps", "-o", "m.txt"]), "");
        assert_eq!(here.ok(&["equiv", "m.txt", pattern]), "equivalent\n");
    }
    for (pattern, stage) in [("a^{300}", "enfa"), ("a^{300}", "dfa"), ("a^{150}", "min")] {
        let message = here.error(&["show", pattern, "--stage", stage, "--steps"]);
        assert!(message.contains("more than") && message.contains("`--steps`"), "{message}");
    }
}

#[test]
fn the_machine_after_the_working_has_its_names() {
    let here = Folder::new("working-names");
    let rows = |arguments: &[&str]| -> Vec<String> {
        let output = here.ok(&[arguments, &["--stage", "dfa", "--complete", "--steps"]].concat());
        let lines = output.split_once("\n\n").unwrap().1.lines().skip(1);
        lines.map(|line| line.split_whitespace().collect::<Vec<_>>().join(" ")).collect()
    };
    assert_eq!(rows(&["show", "a*b"]), ["-> A B C", "B B C", "* C dead dead", "dead dead dead"]);
    here.write("m.txt", "δ a\n*dead -\n->p dead\n");
    assert_eq!(rows(&["show", "m.txt"]), ["-> p dead", "* dead dead'", "dead' dead'"]);
    assert_eq!(
        rows(&["apply", "complement", "m.txt"]),
        ["dead dead'", "-> * p dead", "* dead' dead'"]
    );
}
