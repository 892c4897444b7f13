//! The text of each file that a macro may copy.

macro_rules! modules {
    ($($path:literal)*) => {
        /// Each module's path below `src`, without `.rs`, and its source.
        pub static MODULES: &[(&str, &str)] = &[$(($path, include_str!(concat!($path, ".rs")))),*];
    };
}

modules! {
    "encoding"

    "rows/function"
    "rows/moves"
    "rows/nibble"
    "rows/shift"
    "rows/table"

    "search/compiled"
    "search/finder"
    "search/progress"
    "search/searcher"
    "search/template"

    "text/decode"
    "text/narrow"
    "text/packed"
    "text/trie"

    "vector/absent"
    "vector/dispatch"
    "vector/simd"
    "vector/x86"
}
