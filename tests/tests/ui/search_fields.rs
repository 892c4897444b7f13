// The compiler checks the names of groups.

regex_macros::regex! { struct Date = "(?<year>[0-9]{4})(?:-(?<month>[0-9]{2}))?"; }

fn main() {
    let date = Date.captures("2031-07").unwrap();
    let _ = date.yaer;
}
