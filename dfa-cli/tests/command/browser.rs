//! The page of `dfa explain`, used in headless Chromium. Run with `-- --ignored`; the variable
//! `CHROMIUM` names another binary.

use serde_json::{Value, json};

use crate::support::{Folder, all_words};

/// Opens the page for `operand`, runs the function body `script` in it, and returns its value.
fn visit(here: &Folder, operand: &[&str], script: &str) -> Value {
    let page = here.ok(&[&["explain"], operand].concat());
    let driver = include_str!("browser.js");
    here.write(
        "page.html",
        &format!("{page}<script>{driver}report(async () => {{ {script} }});</script>"),
    );

    let profile = format!("--user-data-dir={}", here.0.join("profile").display());
    let mut arguments = vec!["--headless", "--disable-background-networking", "--disable-gpu"];
    if here.run("id", &["-u"], b"").out.trim() == "0" {
        arguments.push("--no-sandbox");
    }
    let page = here.0.join("page.html");
    arguments.extend([
        &profile,
        "--virtual-time-budget=20000",
        "--dump-dom",
        page.to_str().unwrap(),
    ]);
    let chromium = std::env::var("CHROMIUM").unwrap_or("chromium".to_owned());
    let outcome = here.run(&chromium, &arguments, b"");
    let (_, rest) = outcome.out.rsplit_once("<script id=\"report\">").expect(&outcome.err);
    serde_json::from_str(rest.split("</script>").next().unwrap()).unwrap()
}

#[test]
#[ignore = "needs Chromium"]
fn every_diagram_ends_where_it_should() {
    let words = all_words("abc", 4);
    let script = format!(
        "return {words:?}.map((word) => {{
            type(word);
            return [text('#verdict'), lit('#minimal [data-state]'), lit('#subsets tr').length,
                    lit('#enfa [data-state]').length > 0];
        }});"
    );
    let seen = visit(&Folder::new("browser-words"), &["(a+b)*abb"], &script);
    for (index, word) in words.iter().enumerate() {
        let verdict = match (word.as_str(), word.contains('c')) {
            ("", _) => "ε rejected",
            (word, false) if word.ends_with("abb") => "accepted",
            _ => "rejected",
        };
        // The minimal DFA remembers how much of `abb` it has just read.
        let state = (0..=3).rfind(|&n| word.ends_with(&"abb"[..n])).filter(|_| !word.contains('c'));
        let states = Vec::from_iter(state.map(|n| n.to_string()));
        assert_eq!(seen[index], json!([verdict, states, states.len(), state.is_some()]), "{word}");
    }
}

#[test]
#[ignore = "needs Chromium"]
fn the_controls_step_and_the_highlight_can_be_seen() {
    let script = "
        const seen = [], look = () => seen.push([text('#minimal figcaption'), lit('#minimal [data-from]')]);
        const fill = () => getComputedStyle(one('#minimal [data-state=\"1\"] :is(circle, ellipse)')).fill;
        type('a🦀');
        one('#reset').click(); look();
        const unlit = fill();
        one('#step').click(); look();
        seen.push(fill() !== unlit);
        press('ArrowRight'); look();
        one('#back').click(); seen.push(text('#verdict'));
        one('#play').click();
        await new Promise((done) => setTimeout(done, 5000));
        return [...seen, text('#verdict'), text('#play'), all('section').length, all('.note').length];";
    let wanted = json!([
        ["start in q0", []],
        ["q0 on a goes to q1", ["0>1"]],
        true,
        ["q1 on 🦀 goes to q2", ["1>2"]],
        "1 of 2 read",
        "accepted",
        "Play",
        11,
        0
    ]);
    assert_eq!(visit(&Folder::new("browser-controls"), &["a🦀"], script), wanted);
}

#[test]
#[ignore = "needs Chromium"]
fn markup_in_symbols_and_names_stays_text() {
    let here = Folder::new("browser-text");
    let (pattern, name) = ("</script><b>\"&amp;", "</script><b>\"");
    let script = "type(text('h1'));
        return [text('h1'), text('#verdict'), all('b').length, text('#recovered .expression')];";
    assert_eq!(visit(&here, &[pattern], script), json!([pattern, "accepted", 0, pattern]));

    let saved = here.ok(&["show", "a", "--format", "json"]);
    here.write("names.json", &saved.replace("\"q0\"", &json!(name).to_string()));
    let script = "return [text('#enfa figcaption'), text('#enfa [data-state]'), all('b').length];";
    assert_eq!(
        visit(&here, &["names.json"], script),
        json!([format!("start in {{{name}}}"), name, 0])
    );
}

#[test]
#[ignore = "needs Chromium"]
fn a_word_still_runs_when_the_dfa_is_too_large() {
    let script =
        "return ['1', '0'].map((first) => (type(first + '0'.repeat(30)), text('#verdict')));";
    let seen = visit(&Folder::new("browser-large"), &["(0+1)*1(0+1)^{30}"], script);
    assert_eq!(seen, json!(["accepted", "rejected"]));
}

#[test]
#[ignore = "needs Chromium"]
fn the_page_shows_the_working() {
    let script = "
        const texts = (selector) => all(selector).map((node) => node.textContent.trim());
        const drawn = (piece) => [...piece.querySelectorAll('[data-state]')]
            .filter((state) => state.getBoundingClientRect().width > 0).length;
        return [texts('.piece code'), all('.piece').map(drawn), texts('#rounds h3').slice(1, 3),
                texts('#rounds .working:last-child tbody th'),
                texts('#kleene .working:nth-of-type(2) tbody tr:first-child > *')];";
    let wanted = json!([
        ["a", "a*", "b", "a*b"],
        [2, 4, 2, 6],
        ["round 0: {A, B, dead} {C}", "round 1: {A, B} {C} {dead}"],
        ["ε", "b", "ε"],
        ["R(1,1,1)", "= ε+a + (ε+a)(ε+a)*(ε+a)", "= a*"]
    ]);
    assert_eq!(visit(&Folder::new("browser-working"), &["a*b"], script), wanted);
}
