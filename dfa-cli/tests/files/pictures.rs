//! Pictures: what they show, that nothing in them collides, and that text stays text.

use std::collections::BTreeSet;

use dfa_cli::draw;
use fastrand::Rng;
use regex_core::Automaton;
use roxmltree::{Document, Node};
use unicode_width::UnicodeWidthStr;

use crate::support::{assert_refused, awkward, minimal, thompson};

fn number(node: Node<'_, '_>, attribute: &str) -> f64 {
    node.attribute(attribute).unwrap().parse().unwrap()
}

/// The left, top, right and bottom of an outline or a text.
fn bounds(node: Node<'_, '_>) -> [f64; 4] {
    let get = |attribute| number(node, attribute);
    let around = |x: f64, y: f64, dx: f64, dy: f64| [x - dx, y - dy, x + dx, y + dy];
    match node.tag_name().name() {
        "circle" => around(get("cx"), get("cy"), get("r"), get("r")),
        "rect" => [get("x"), get("y"), get("x") + get("width"), get("y") + get("height")],
        _ => around(get("x"), get("y") - 5.0, 4.2 * node.text().unwrap().width() as f64, 6.0),
    }
}

/// Points along the cubic curves of a path.
fn points(path: Node<'_, '_>) -> Vec<[f64; 2]> {
    let numbers = path.attribute("d").unwrap().split(['M', 'C', ' ', ',']);
    let numbers: Vec<f64> = numbers.filter(|n| !n.is_empty()).map(|n| n.parse().unwrap()).collect();
    let mut points = Vec::new();
    for curve in numbers.windows(8).step_by(6) {
        for (t, s) in (0..=32).map(|step| f64::from(step) / 32.0).map(|t| (t, 1.0 - t)) {
            let weights = [s * s * s, 3.0 * s * s * t, 3.0 * s * t * t, t * t * t];
            points.push([0, 1].map(|axis| (0..4).map(|i| weights[i] * curve[2 * i + axis]).sum()));
        }
    }
    points
}

/// How far a point is outside an outline, which is a circle or has half-circles for ends.
fn distance([x, y]: [f64; 2], [left, top, right, bottom]: [f64; 4]) -> f64 {
    let radius = (bottom - top) / 2.0;
    (x - x.max(left + radius).min(right - radius)).hypot(y - top - radius) - radius
}

/// How far a line is from a box.
fn gap(line: &[[f64; 2]], [left, top, right, bottom]: [f64; 4]) -> f64 {
    let mut least = f64::MAX;
    for &[x, y] in line {
        least = least.min((x - x.clamp(left, right)).hypot(y - y.clamp(top, bottom)));
    }
    least
}

fn crossings(lines: &[Vec<[f64; 2]>]) -> usize {
    let left = |s: &[[f64; 2]], p: [f64; 2]| {
        (s[1][0] - s[0][0]) * (p[1] - s[0][1]) > (s[1][1] - s[0][1]) * (p[0] - s[0][0])
    };
    let parts = |a: &[[f64; 2]], b: &[[f64; 2]]| left(a, b[0]) != left(a, b[1]);
    let coarse = |line: &Vec<[f64; 2]>| line.iter().copied().step_by(3).collect::<Vec<_>>();
    let (lines, mut count) = (lines.iter().map(coarse).collect::<Vec<_>>(), 0);
    for (index, line) in lines.iter().enumerate() {
        for a in lines[..index].iter().flat_map(|other| other.windows(2)) {
            count += line.windows(2).filter(|b| parts(a, b) && parts(b, a)).count();
        }
    }
    count
}

/// Returns the line of each arrow.
fn check_picture(machine: &Automaton) -> Vec<Vec<[f64; 2]>> {
    let svg = draw::svg(machine).unwrap();
    let document = Document::parse(&svg).unwrap();
    let root = document.root_element();
    let groups = |attribute| root.children().filter(move |node| node.has_attribute(attribute));

    let mut outlines = Vec::new();
    for (group, state) in groups("data-state").zip(machine.states()) {
        let rings = group.children().filter(|node| node.has_attribute("stroke"));
        let rings: Vec<_> = rings.map(bounds).collect();
        assert_eq!(rings.len(), 1 + usize::from(machine.is_accepting(state)));
        outlines.push(rings[0]);
    }
    assert_eq!(outlines.len(), machine.state_count());

    let (mut boxes, mut drawn) = (outlines.clone(), BTreeSet::new());
    let (mut lines, mut ends) = (Vec::new(), Vec::new());
    for arrow in groups("data-from") {
        let [from, to] = ["data-from", "data-to"].map(|end| number(arrow, end) as usize);
        drawn.insert((from, to));
        boxes.push(bounds(arrow.last_child().unwrap()));
        let line = points(arrow.first_child().unwrap());
        assert!(distance(line[0], outlines[from]).abs() < 1.0, "{svg}");
        assert!(distance(line[line.len() - 1], outlines[to]) < 10.0, "{svg}");
        let clear = |&point| outlines.iter().all(|&outline| distance(point, outline) > -1.0);
        assert!(line.iter().all(clear), "a line crosses a state:\n{svg}");
        let head = arrow.children().find_map(|node| node.attribute("points")).unwrap();
        let tip: Vec<f64> = head.split([' ', ',']).map(|n| n.parse().unwrap()).collect();
        ends.extend([line[0], [tip[0], tip[1]]]);
        lines.push(line);
    }
    for (index, &[x, y]) in ends.iter().enumerate() {
        assert!(gap(&ends[..index], [x, y, x, y]) > 5.0, "arrows meet at {x},{y}:\n{svg}");
    }
    for (arrow, &label) in boxes[outlines.len()..].iter().enumerate() {
        let own = gap(&lines[arrow], label);
        assert!((1.0..14.0).contains(&own), "{label:?} is {own} from its line:\n{svg}");
        let farther = |other: usize| other == arrow || gap(&lines[other], label) > own + 2.0;
        assert!((0..lines.len()).all(farther), "{label:?} is beside another line:\n{svg}");
    }
    let pairs = |from| machine.moves(from).map(move |(_, to)| (from.index(), to.index()));
    assert_eq!(drawn, machine.states().flat_map(pairs).collect());

    let (width, height) = (number(root, "width"), number(root, "height"));
    for (index, a) in boxes.iter().enumerate() {
        assert!(a[0] >= 0.0 && a[1] >= 0.0 && a[2] <= width && a[3] <= height, "{svg}");
        let apart = |b: &[f64; 4]| a[2] <= b[0] || b[2] <= a[0] || a[3] <= b[1] || b[3] <= a[1];
        assert!(boxes[..index].iter().all(apart), "{a:?} overlaps something:\n{svg}");
    }
    lines
}

/// A complete DFA with a state for each row, and a symbol for each column.
fn from_rows(rows: &[Vec<usize>], symbols: &[&str]) -> Automaton {
    let mut machine = Automaton::new("r0");
    for number in 1..rows.len() {
        machine.add_state(&format!("r{number}"));
    }
    let states: Vec<_> = machine.states().collect();
    for (&from, row) in states.iter().zip(rows) {
        for (&to, symbols) in row.iter().zip(symbols) {
            machine.add_move(from, Some(symbols.chars().collect()), states[to]);
        }
    }
    machine
}

fn random_dfa(rng: &mut Rng, most_states: usize) -> Automaton {
    let (states, symbols) = (rng.usize(2..=most_states), rng.usize(2..5));
    let row = |_| (0..symbols).map(|_| rng.usize(..states)).collect();
    from_rows(&(0..states).map(row).collect::<Vec<_>>(), &["a", "b", "0123456789", "xyz"])
}

#[test]
fn each_arrow_of_a_dense_machine_has_its_own_ends_and_label() {
    let remainders: Vec<_> = (0..5).map(|r| vec![2 * r % 5, (2 * r + 1) % 5]).collect();
    check_picture(&from_rows(&remainders, &["0", "1"]));
    let mut rng = Rng::with_seed(5);
    for _ in 0..24 {
        check_picture(&random_dfa(&mut rng, 8));
    }
}

#[test]
fn typical_machines_have_no_needless_crossings() {
    let octet = "(25[0-5]|2[0-4][0-9]|1[0-9][0-9]|[1-9]?[0-9])";
    let address = format!(r"({octet}\.){{3}}{octet}");
    let number = r"-?(0|[1-9][0-9]*)(\.[0-9]+)?([eE][+-]?[0-9]+)?";
    let padded = address.replace("1[0-9][0-9]|[1-9]?[0-9]", "[01]?[0-9][0-9]?");
    for pattern in [&padded, number, "(0|1)*11", r"/\*([^*]|\*+[^*/])*\*+/", "if|in|int|for|fn"] {
        assert_eq!(crossings(&check_picture(&minimal(&thompson(pattern)))), 0, "{pattern}");
    }
    for pattern in ["(a|b)*abb", "(a*|bc)*d?"] {
        assert_eq!(crossings(&check_picture(&Automaton::from(&thompson(pattern)))), 0, "{pattern}");
    }
    // Each octet before a dot has five states that are all joined, so it needs one crossing.
    assert_eq!(crossings(&check_picture(&minimal(&thompson(&address)))), 3);
}

#[test]
fn a_picture_shows_every_state_and_move_without_overlap() {
    for pattern in ["(0|1)*11", "(a*|bc)*d?", "[01]*1[01]{3}", r"\w+@\d+(\.\w+)*", "[a&&b]"] {
        check_picture(&Automaton::from(&thompson(pattern)));
        check_picture(&minimal(&thompson(pattern)));
    }
    let mut rng = Rng::with_seed(4);
    for _ in 0..200 {
        check_picture(&awkward(&mut rng, true));
    }
}

#[test]
fn too_large_a_machine_gets_a_message() {
    assert_refused(
        draw::svg(&minimal(&thompson("a{400}"))),
        "401 states and 400 arrows is too large",
    );
    assert_refused(draw::svg(&minimal(&thompson("(a{1,200}b)*"))), "cross more than 20000 columns");
}

#[test]
fn names_and_symbols_stay_text() {
    let name = r#"</script>"&lt;\N"#;
    let mut machine = Automaton::new(name);
    let (start, end) = (machine.start(), machine.add_state(""));
    machine.set_accepting(end, true);
    machine.add_move(start, Some("\"<ε".chars().collect()), end);
    machine.add_move(start, None, end);

    let svg = draw::svg(&machine).unwrap();
    let document = Document::parse(&svg).unwrap();
    let texts = document.descendants().filter(|node| node.has_tag_name("text"));
    assert_eq!(texts.filter_map(|node| node.text()).collect::<Vec<_>>(), [r#"ε, ", <, \ε"#, name]);

    let dot = r#"digraph {
  rankdir=LR;
  node [shape=circle];
  start [shape=none, label="", width=0, height=0];
  s0 [label="</script>\"&amp;lt;\\N"];
  s1 [label="", shape=doublecircle];
  start -> s0;
  s0 -> s1 [label="ε, \", <, \\ε"];
}
"#;
    assert_eq!(draw::dot(&machine).unwrap(), dot);

    let mermaid = r##"flowchart LR
  start[" "]
  style start fill:none,stroke:none
  s0(("#60;#47;script#62;#34;#38;lt#59;#92;N"))
  s1(((" ")))
  start --> s0
  s0 -->|"ε, #34;, #60;, #92;ε"| s1
"##;
    assert_eq!(draw::mermaid(&machine).unwrap(), mermaid);
}

#[test]
fn tikz_sets_names_as_mathematics_and_symbols_as_text() {
    let names = [
        ("q0", "$q_{0}$"),
        ("{q_1,q₁₂}", r"$\{q_{1},q_{12}\}$"),
        ("(even,B)", r"$(\mathit{even},B)$"),
        ("∅", r"${\emptyset}$"),
        ("5%_", r"$5\mbox{\ttfamily \symbol{37}}\mbox{\ttfamily \symbol{95}}$"),
        ("語", r"\texttt{\symbol{92}u\symbol{123}8a9e\symbol{125}}"),
        ("", ""),
    ];
    for (name, latex) in names {
        let tikz = draw::tikz(&Automaton::new(name)).unwrap();
        assert!(tikz.contains(&format!(") {{{latex}}};\n")), "{tikz}");
    }
    let mut machine = Automaton::new("p");
    let (start, end) = (machine.start(), machine.add_state("q"));
    machine.set_accepting(end, true);
    machine.add_move(start, Some("#a語".chars().collect()), end);
    machine.add_move(start, None, end);
    let tikz = draw::tikz(&machine).unwrap();
    let label = r"{$\varepsilon$, \symbol{35}, a, \symbol{92}u\symbol{123}8a9e\symbol{125}};";
    for part in [r"\node[state, initial] (s0)", r"\node[state, accepting] (s1)", label] {
        assert!(tikz.contains(part), "{tikz}");
    }
    assert_refused(draw::tikz(&minimal(&thompson("a{300}"))), "too large for TeX");
}

#[test]
#[ignore = "slow: many more machines, and larger ones"]
fn pictures_of_many_machines_are_clear() {
    // So large that the layout does not look for clashes.
    check_picture(&minimal(&thompson("[01]*1[01]{5}")));
    let mut rng = Rng::with_seed(6);
    for _ in 0..60 {
        check_picture(&awkward(&mut rng, true));
        check_picture(&random_dfa(&mut rng, 14));
    }
}
