//! JSON that is not quite the format.

use dfa_cli::format::json;

use crate::support::assert_refused;

#[test]
fn each_fault_is_named() {
    let cases = [
        (r#""version": 1,"#, r#""version": 2, "new": 0,"#, "has version `2`"),
        (r#""version": 1,"#, "", "no `version`"),
        (r#""start": 0"#, r#""start": 2"#, "start: there is no state 2"),
        (r#""to": 1"#, r#""to": 7"#, "moves[1]: there is no state 7"),
        (r#""on": null, "#, "", "missing field `on` at line 12"),
        (r#""start": 0"#, r#""start": "p""#, "expected the number of a state at line 4"),
        ("accepting", "final", "unknown field `final`"),
        ("a-c", "c-a", "`c-a` is neither one symbol nor a range"),
        (r#"["b"]"#, r#"["bb"]"#, "at line 11"),
        ("\n}", "", "EOF"),
    ];
    for (old, new, cause) in cases {
        let text = include_str!("samples/json-1.json").replace(old, new);
        assert_refused(json::parse(text.as_bytes()), cause);
    }
}

#[test]
fn nesting_is_limited() {
    let nested = |field| format!("{{\"{field}\": {}", "[".repeat(200_000));
    assert_refused(json::parse(nested("version").as_bytes()), "recursion limit");
    assert_refused(json::parse(nested("states").as_bytes()), "not an automaton in JSON");
}
