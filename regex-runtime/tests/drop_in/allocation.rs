//! Nothing that finds a match or its groups allocates.

use std::hint::black_box;

use regex_runtime::{Regex, regex, regex_set};

use crate::many_groups::{MANY, sentence};

fn search(regex: &Regex, haystack: &str) {
    black_box((regex.clone(), regex.is_match(haystack), regex.shortest_match(haystack)));
    black_box((regex.find_iter(haystack).last(), regex.split(haystack).last()));
    black_box((regex.splitn(haystack, 2).last(), regex.capture_names().last()));
    let groups = regex.captures_iter(haystack).last().unwrap();
    black_box((groups.iter().last(), &groups["last"]));
}

#[test]
fn searches_do_not_allocate() {
    let (few, long) = (regex!("([a-z]+)=(?<last>[0-9]+)"), sentence(1));
    let mut locations = MANY.capture_locations();
    let searches = allocation_counter::measure(|| {
        search(few, "a=1 b=22");
        search(MANY, &long);
        black_box(few.captures_read(&mut few.capture_locations(), "a=1").unwrap());
        black_box(MANY.captures_read(&mut locations, &long).unwrap());
        black_box(regex_set!(["key.{0,40}=.{9}", "=22"]).matches("a=1 b=22").iter().count());
        black_box(few.replace_all("no match", "$1"));
    });
    assert_eq!(searches.count_total, 0);

    let replacing = allocation_counter::measure(|| drop(black_box(few.replace_all("a=1", "$1"))));
    assert_eq!(replacing.count_total, 1);
}
