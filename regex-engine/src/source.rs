//! The text of each file that a macro may copy.

macro_rules! modules {
    ($($path:literal)*) => {
        /// Each module's path below `src`, without `.rs`, and its source.
        pub static MODULES: &[(&str, &str)] = &[$(($path, include_str!(concat!($path, ".rs")))),*];
    };
}

modules! {
    "encoding"

    "machine/binary"
    "machine/binary_vector"
    "machine/blocks"
    "machine/classes"
    "machine/pieces"
    "machine/positions"
    "machine/shuffle_vector"
    "machine/skipping"
    "machine/span"
    "machine/span_vector"
    "machine/stride"
    "machine/stride_vector"
    "machine/vectored"
    "machine/walk"
    "machine/wide"

    "rows/function"
    "rows/moves"
    "rows/nibble"
    "rows/shift"
    "rows/table"

    "search/alphabet"
    "search/backtrack"
    "search/backwards"
    "search/cache"
    "search/careful"
    "search/compiled"
    "search/decoding"
    "search/dfa"
    "search/doomed"
    "search/filter"
    "search/finder"
    "search/folded"
    "search/forwards"
    "search/in_text"
    "search/lazy"
    "search/literal"
    "search/pairs"
    "search/pike"
    "search/probes"
    "search/program"
    "search/progress"
    "search/run"
    "search/scratch"
    "search/searcher"
    "search/simulation"
    "search/start"
    "search/tagged"
    "search/template"
    "search/threads"
    "search/vector_probes"
    "search/vector_run"

    "text/decode"
    "text/narrow"
    "text/packed"
    "text/trie"

    "typed/bytes"
    "typed/found"
    "typed/iterators"
    "typed/pattern"
    "typed/replace"
    "typed/text"

    "vector/absent"
    "vector/baseline"
    "vector/digits"
    "vector/dispatch"
    "vector/lanes"
    "vector/maps"
    "vector/simd"
    "vector/sse2"
    "vector/word"
    "vector/x86"
}
