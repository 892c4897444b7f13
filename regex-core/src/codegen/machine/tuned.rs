//! Renders a plan: the type `Tables`, its implementations of the engine's traits, and the few lines
//! that call the loops which the plan chose.

use super::class_lookup;
use super::plan::{LONG, Plan, Ranges, Strategy, Symbols, Tuned};
use super::tables;
use crate::Dfa;
use crate::codegen::text::{byte_literal, byte_static, byte_string, put};
use crate::lean::Gather;
use crate::tables::rows::Rows;
use crate::tables::{bits_for, pack, trie};

/// With more, a row for each byte would pass the 32 KiB that a 16-bit `usize` allows a table.
const MOST_STATES_BY_BYTE: usize = 126;

/// `step`, `is_final` and `START` for a machine too large for a `match`.
pub(super) fn definition(dfa: &Dfa, symbols: Symbols, tuned: &Tuned) -> String {
    let finals: Vec<u32> = dfa.accepting.iter().map(|&is| is.into()).chain([0]).list();
    let (states, symbol) = (tuned.bytes.states, symbols.name());
    let bits = 8 * Rows::width(states);
    let row = "CLASS[symbol as usize] as u32";
    let step = |row: &str| format!("cells.get({row} * {states} + state as u32) as State");
    let body = match symbols {
        Symbols::Bytes => step(row),
        Symbols::Chars if tuned.decodes => {
            step(&format!("(if symbol.is_ascii() {{ {row} }} else {{ class_of(symbol) as u32 }})"))
        }
        Symbols::Chars => format!(
            "let (mut state, mut buffer) = (state, [0_u8; 4]);
            let mut bytes = symbol.encode_utf8(&mut buffer).as_bytes();
            while let &[symbol, ref rest @ ..] = bytes {{ state = {}; bytes = rest; }}
            state",
            step(row)
        ),
    };
    // A `const fn` cannot use the engine's rows, but plain ones are an array of numbers too.
    let cells = match tuned.rows {
        Rows::Table => "&ROWS.0".to_owned(),
        _ => byte_string(&pack(&tuned.bytes.columns.concat(), bits)),
    };
    format!(
        "/// The transition function. This machine is too large for a `match`.
        pub const fn step(state: State, symbol: {symbol}) -> State {{
            let cells = engine::text::packed::Packed {{ bytes: {cells}, bits: {bits} }};
            {body}
        }}
        pub const fn is_final(state: State) -> bool {{
            FINAL[state as usize >> 3] >> (state % 8) & 1 == 1
        }}
        pub const START: State = 0;\n{}",
        byte_static("FINAL", &pack(&finals, 1)),
    )
}

/// The move from `state` by the rows: on `symbol` over characters, or else on `word[at]`.
pub(super) fn step(symbols: Symbols, tuned: &Tuned) -> String {
    let by_rows = match symbols {
        Symbols::Bytes => "walk::<Tables>(state as usize, &[word[at]]) as State",
        Symbols::Chars if tuned.decodes => {
            "engine::machine::wide::step::<Tables>(state as usize, symbol) as State"
        }
        Symbols::Chars => {
            "if width == 1 { walk::<Tables>(state as usize, &[word[at]]) as State } else { step(state, symbol) }"
        }
    };
    if has_plain_rows(tuned) {
        return by_rows.to_owned();
    }
    let symbol = if symbols == Symbols::Bytes { "word[at]" } else { "symbol" };
    format!("if SMALL {{ step(state, {symbol}) }} else {{ {by_rows} }}")
}

/// Whether the rows suit a microcontroller. Other kinds take kilobytes, and so it runs `step` instead.
fn has_plain_rows(tuned: &Tuned) -> bool {
    tuned.rows == Rows::Table && !tuned.decodes
}

/// `accepts`, `scan` and all that they need.
pub(super) fn emit(dfa: &Dfa, plan: &Plan, tuned: &Tuned) -> String {
    let mut emitter =
        Emitter { tuned, symbols: plan.symbols, code: String::new(), tables: String::new() };
    emitter.accepts();
    emitter.scan(dfa);
    emitter.machine(plan.readable);
    if plan.readable && plan.symbols == Symbols::Chars && !tuned.decodes {
        let classes = &dfa.table.classes;
        if class_lookup::is_intricate(classes) {
            emitter.tables += &class_lookup::class_of(classes);
        }
    }
    emitter.code + &emitter.tables
}

struct Emitter<'p> {
    tuned: &'p Tuned,
    symbols: Symbols,
    code: String,
    tables: String,
}

impl Emitter<'_> {
    fn accepts(&mut self) {
        let general = "is_final(scan(START, input))";
        let exact = match &self.tuned.strategy {
            Strategy::OneLength { length } => {
                let ascii = if self.tuned.decodes { "word.is_ascii() && " } else { "" };
                let last = "walk::<Tables>(START as usize, word) as State";
                Some((*length, format!("{ascii}is_final({last})")))
            }
            Strategy::Positions(positions) => Some((positions.len(), self.fits(positions))),
            _ => None,
        };
        // So many characters fit in so many bytes only if they are all ASCII.
        let body = exact.map_or(general.to_owned(), |(length, test)| {
            let other = match self.symbols {
                Symbols::Bytes => "false".to_owned(),
                Symbols::Chars => format!("input.len() > {length} && {general}"),
            };
            format!(
                "match input.split_first_chunk::<{length}>() {{
                    _ if SMALL => {general},
                    Some((word, [])) => {test},
                    _ => {other},
                }}"
            )
        });
        put!(self.code, "#[inline] pub fn accepts(input: &[u8]) -> bool {{ {body} }}");
    }

    fn fits(&self, positions: &[Ranges]) -> String {
        let lanes = match self.tuned.vector && positions.len() >= 16 {
            true => "engine::vector::baseline::Baseline",
            false => "engine::vector::word::Word",
        };
        let pair = |(low, high): (Vec<u8>, Vec<u8>)| {
            format!("[*{}, *{}],", byte_string(&low), byte_string(&high))
        };
        let ranges = tables::positions(positions).into_iter().map(pair).joined("");
        let length = positions.len();
        format!("engine::machine::positions::fits::<{lanes}, {length}>(word, &[{ranges}])")
    }

    fn scan(&mut self, dfa: &Dfa) {
        let widest = if self.symbols == Symbols::Chars { 4 } else { 1 };
        let refuse = |bound: usize| (bound * widest, "DEAD as usize".to_owned());
        let (from, long) = match &self.tuned.strategy {
            Strategy::Short { bound } => refuse(*bound),
            Strategy::OneLength { length } => refuse(length + 1),
            Strategy::Positions(positions) => refuse(positions.len() + 1),
            Strategy::Skipped => self.long("walk::<Tables>"),
            Strategy::Counting { live } => self.counting(*live),
            Strategy::Ranked { targets } => self.ranked(targets),
            Strategy::Binary { live, stride } => self.binary(*live, *stride),
            Strategy::Stride { stride } => self.stride(*stride),
            Strategy::Shuffle => self.shuffle(),
            Strategy::Walk => self.long("engine::machine::blocks::bulk::<Tables>"),
        };
        let by_length = |walk: &str| {
            format!(
                "if bytes.len() < {from} {{ {walk}::<Tables>(state, bytes) }} else {{ {long} }}"
            )
        };
        let body = match self.tuned.strategy {
            _ if !self.tuned.decodes => by_length("walk"),
            Strategy::Short { .. } | Strategy::OneLength { .. } | Strategy::Positions(_) => {
                by_length("engine::machine::wide::walk")
            }
            _ => self.wide_long(&by_length("walk")),
        };
        if self.tuned.decodes {
            self.wide(dfa);
        }
        let small = match has_plain_rows(self.tuned) {
            true => "engine::machine::compact::scan::<Tables>(state as usize, bytes) as State",
            false => "steps(state, bytes)",
        };
        put!(
            self.code,
            "#[inline] fn scan(state: State, bytes: &[u8]) -> State {{
                #[cfg(not(target_pointer_width = \"64\"))] if SMALL {{ return {small}; }}
                let state = state as usize;
                let last = {body};
                last as State
            }}"
        );
    }

    /// The length from which the function `bulk` is used, and the call that leads to it.
    fn long(&mut self, bulk: &str) -> (usize, String) {
        let (bulk, far) = match &self.tuned.restarts {
            Some(restarts) => (self.guess(restarts, bulk), "const FAR: usize = 64;"),
            None => (bulk, ""),
        };
        if self.tuned.skips.is_empty() {
            return (LONG, format!("{bulk}(state, bytes)"));
        }
        let arms = self.tuned.skips.iter().map(|skip| self.span(skip.0, &skip.1)).joined("");
        put!(
            self.code,
            "fn skip(state: usize, bytes: &[u8]) -> usize {{
                engine::machine::skipping::skip::<Tables>(state, bytes, {bulk})
            }}
            impl engine::machine::skipping::Loops for Tables {{ {far}
                #[inline] fn span(state: usize, bytes: &[u8]) -> usize {{
                    match state {{ {arms} _ => 0 }}
                }}
            }}"
        );
        (LONG, "skip(state, bytes)".to_owned())
    }

    /// The name of a function that guesses, and leaves the rest to `serial`.
    fn guess(&mut self, restarts: &[u32], serial: &str) -> &'static str {
        let Tuned { bytes, decodes, .. } = self.tuned;
        let (mut restarts, width) = (restarts.to_vec(), Rows::width(bytes.states));
        if *decodes {
            // The two extra rows of `narrow_row`.
            restarts.extend([bytes.dead; 2]);
        }
        // A row for each byte saves one load in three. A microcontroller never links this table.
        let (cells, start) = if !decodes && bytes.states <= MOST_STATES_BY_BYTE {
            let mut cells: Vec<u32> = (0..=255).flat_map(|byte| bytes.column(byte)).copied().list();
            // Room for 256 states in the last row saves checking the state.
            cells.resize(255 * bytes.states + 256, 0);
            self.aligned("CELLS", &pack(&cells, 8));
            ("CELLS", format!("byte as usize * {}", bytes.states))
        } else {
            let starts = bytes.class_of.map(|class| u32::from(class) * bytes.states as u32);
            self.tables += &byte_static("STARTS", &pack(&starts, 32));
            ("ROWS", "u32::from_le_bytes(STARTS.as_chunks().0[byte as usize]) as usize".to_owned())
        };
        let restarts = byte_string(&pack(&restarts, 8 * width));
        put!(
            self.code,
            "impl engine::machine::guessing::Guess for Tables {{
                const CELLS: &'static [u8] = &{cells}.0;
                const RESTARTS: &'static [u8] = {restarts};
                #[inline(always)] fn start(byte: u8) -> usize {{ {start} }}
            }}"
        );
        let mut function = |name: &str, reading: &str, serial: &str| {
            put!(
                self.code,
                "fn {name}(state: usize, bytes: &[u8]) -> usize {{
                    engine::machine::guessing::bulk::<Tables, {reading}, {width}>(state, bytes, {serial})
                }}"
            );
        };
        function("guess", "engine::machine::guessing::Bytes", serial);
        if *decodes {
            let text = "engine::machine::guessing_wide::Text";
            function("guess_text", text, "engine::machine::wide_long::blocks::<Tables>");
        }
        "guess"
    }

    fn span(&self, state: u32, ranges: &Ranges) -> String {
        let range = |&(low, high): &(u8, u8)| {
            format!("({}, {})", byte_literal(low.into()), byte_literal(high.into()))
        };
        let list = ranges.iter().map(range).joined(", ");
        match self.tuned.vector.then(|| tables::set_nibbles(ranges)).flatten() {
            Some(nibbles) => {
                let [low, high] = nibbles.map(|table| byte_string(&table));
                let span = "engine::machine::span_vector::span";
                format!("{state} => {span}(&[{list}], &[*{low}, *{high}], bytes),\n")
            }
            None => format!("{state} => engine::machine::span::span(&[{list}], bytes),\n"),
        }
    }

    fn counting(&mut self, live: [u8; 2]) -> (usize, String) {
        let columns = live.map(|byte| tables::powers(self.tuned.bytes.column(byte))).concat();
        let (powers, live) = (self.rows("POWERS", &columns, 0..columns.len()), byte_string(&live));
        put!(
            self.code,
            "impl engine::machine::counting::Counts for Tables {{
                const LIVE: [u8; 2] = *{live};
                const POWERS: Self::Rows = {powers};
            }}"
        );
        let module = if self.tuned.vector { "counting_vector" } else { "counting" };
        self.long(&format!("engine::machine::{module}::bulk::<Tables>"))
    }

    fn ranked(&mut self, targets: &[Vec<u32>]) -> (usize, String) {
        let bytes = &self.tuned.bytes;
        self.aligned("PAIRS", &Rows::Nibble.encode_all(&tables::ranked_pairs(bytes, targets)));
        let cells = byte_string(&pack(&targets.concat(), 8 * Rows::width(bytes.states)));
        put!(
            self.code,
            "impl engine::machine::ranked::Ranked for Tables {{
                const TARGETS: Self::Rows = engine::rows::table::Table {{ cells: {cells}, states: 16 }};
                const PAIRS: engine::rows::nibble::Nibble<'static> = engine::rows::nibble::Nibble(&PAIRS.0);
            }}"
        );
        self.long("engine::machine::ranked::bulk::<Tables>")
    }

    fn binary(&mut self, live: [u8; 2], stride: usize) -> (usize, String) {
        let leaps = self.leaps(&live.map(|byte| self.tuned.bytes.column(byte).to_vec()), stride);
        let live = byte_string(&live);
        put!(
            self.code,
            "impl engine::machine::binary::Binary for Tables {{
                const LIVE: [u8; 2] = *{live};
                {leaps}
            }}"
        );
        let module = if self.tuned.vector { "binary_vector" } else { "binary" };
        self.long(&format!("engine::machine::{module}::bulk::<Tables>"))
    }

    fn stride(&mut self, stride: usize) -> (usize, String) {
        let Tuned { bytes, rows, vector, .. } = self.tuned;
        let (leaps, radix) = (self.leaps(&bytes.columns, stride), bytes.columns.len());
        put!(
            self.code,
            "impl engine::machine::classes::FewClasses for Tables {{
                const CLASS: &'static [u8; 256] = &CLASS;
                const RADIX: usize = {radix};
                {leaps}
            }}"
        );
        let module = if *rows == Rows::Shift { "blocks" } else { "stride" };
        let twin = format!("engine::machine::{module}::bulk::<Tables>");
        // Vectors find the rows sooner, which gains nothing where each step waits for a load.
        if !vector || *rows == Rows::Table && (stride == 2 || self.tuned.restarts.is_some()) {
            return self.long(&twin);
        }
        let (uniform, mixed) = tables::class_nibbles(bytes);
        let [uniform, mixed] = [&uniform[..], &mixed].map(byte_string);
        put!(
            self.code,
            "impl engine::machine::stride_vector::Nibbles for Tables {{
                const UNIFORM: [u8; 16] = *{uniform};
                const MIXED: &'static [u8] = {mixed};
            }}
            fn bulk(state: usize, bytes: &[u8]) -> usize {{
                engine::machine::stride_vector::bulk::<Tables>(state, bytes, {twin})
            }}"
        );
        self.long("bulk")
    }

    fn shuffle(&mut self) -> (usize, String) {
        self.aligned("TARGETS", &tables::shuffle_rows(&self.tuned.bytes));
        put!(
            self.code,
            "impl engine::machine::shuffle_vector::Shuffle for Tables {{
                const TARGETS: &'static [u8; 4096] = &TARGETS.0;
            }}"
        );
        self.long("engine::machine::shuffle_vector::bulk::<Tables>")
    }

    /// The constants for taking `stride` of the `digits` in one step.
    fn leaps(&mut self, digits: &[Vec<u32>], stride: usize) -> String {
        let columns = tables::compose(digits, stride);
        let rows = self.rows("LEAPS", &columns, 0..columns.len());
        format!("const STRIDE: usize = {stride}; const LEAPS: Self::Rows = {rows};")
    }

    /// The code that reads any `bytes`, from the code that reads them if they are all ASCII.
    fn wide_long(&mut self, ascii: &str) -> String {
        let mixed = match self.tuned.restarts {
            Some(_) => {
                "const FAR: usize = 1024;
                fn mixed(state: usize, text: &[u8]) -> usize { guess_text(state, text) }"
            }
            None => "",
        };
        put!(
            self.code,
            "impl engine::machine::wide_long::Long for Tables {{ {mixed}
                #[inline] fn ascii(state: usize, bytes: &[u8]) -> usize {{ {ascii} }}
            }}"
        );
        "engine::machine::wide_long::scan::<Tables>(state, bytes)".to_owned()
    }

    fn wide(&mut self, dfa: &Dfa) {
        let classes = &dfa.table.classes;
        let bits = bits_for(classes.len() + 2).max(8);
        put!(
            self.code,
            "impl engine::machine::wide::Wide for Tables {{
                #[inline(always)] fn wide_row(symbol: char) -> usize {{ class_of(symbol) }}
                #[inline(always)] fn narrow_row(index: usize) -> usize {{
                    let rows = engine::text::packed::Packed {{ bytes: &NARROW, bits: {bits} }};
                    rows.get(index as u32) as usize
                }}
            }}"
        );
        self.tables += &class_lookup::class_of(classes);
        self.tables += &byte_static("NARROW", &pack(&trie::narrow(classes), bits));
    }

    fn machine(&mut self, readable: bool) {
        let Tuned { bytes, rows, decodes, strategy, .. } = self.tuned;
        let mut columns = bytes.columns.clone();
        if *decodes {
            // The two extra rows of `narrow_row`.
            columns.push((0..bytes.states as u32).list());
            columns.push(vec![bytes.dead + 1; bytes.states]);
        }
        // Rows of one word are few enough bytes to keep one for each byte, which saves a load. By
        // class, as many rows save checking the index.
        let by_byte = *rows != Rows::Table && !decodes;
        let count = if *rows == Rows::Table { columns.len() } else { columns.len().max(256) };
        let (row, order): (_, Vec<usize>) = match by_byte {
            true => ("byte", bytes.class_of.iter().map(|&class| class.into()).list()),
            false => ("CLASS[byte as usize]", (0..count).map(|row| row % columns.len()).list()),
        };
        let value = self.rows("ROWS", &columns, order);
        let kind = match rows {
            Rows::Shift => "shift::Shift<'static>".to_owned(),
            Rows::Nibble => "nibble::Nibble<'static>".to_owned(),
            Rows::Table => {
                format!("table::Table<'static, {}>", Rows::width(bytes.states))
            }
        };
        put!(
            self.code,
            "use self::engine::machine::walk::{{Machine, walk}};
            use self::engine::target::SMALL;
            struct Tables;
            impl Machine for Tables {{
                type Rows = engine::rows::{kind};
                const ROWS: Self::Rows = {value};
                const DEAD: usize = DEAD as usize;
                #[inline(always)] fn row(byte: u8) -> usize {{ {row} as usize }}
            }}
            #[repr(align(64))] struct Aligned<T>(T);"
        );
        if !by_byte || !readable || matches!(strategy, Strategy::Stride { .. }) {
            self.tables += &byte_static("CLASS", &bytes.class_of);
        }
    }

    /// Stores the row of `columns[i]` for each `i` of `order`, and gives the engine's view of them.
    fn rows(
        &mut self,
        name: &str,
        columns: &[Vec<u32>],
        order: impl IntoIterator<Item = usize>,
    ) -> String {
        let Tuned { bytes, rows, .. } = self.tuned;
        let encoded: Vec<_> = columns.iter().map(|column| rows.encode(column)).list();
        let ordered: Vec<&[u8]> = order.into_iter().map(|index| &encoded[index][..]).list();
        self.aligned(name, &ordered.concat());
        match rows {
            Rows::Shift => format!("engine::rows::shift::Shift(&{name}.0)"),
            Rows::Nibble => format!("engine::rows::nibble::Nibble(&{name}.0)"),
            Rows::Table => {
                format!(
                    "engine::rows::table::Table {{ cells: &{name}.0, states: {} }}",
                    bytes.states
                )
            }
        }
    }

    /// A table that starts a cache line, so that no row of a word or a vector lies in two.
    fn aligned(&mut self, name: &str, bytes: &[u8]) {
        let (len, text) = (bytes.len(), byte_string(bytes));
        put!(self.tables, "static {name}: Aligned<[u8; {len}]> = Aligned(*{text});");
    }
}
