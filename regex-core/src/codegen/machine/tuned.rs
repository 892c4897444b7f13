//! Renders a plan: the type `Tables`, its implementations of the engine's traits, and the few lines
//! that call the loops which the plan chose.

use super::class_lookup;
use super::plan::{LONG, Plan, Ranges, Strategy, Symbols, Tuned};
use super::tables;
use crate::Dfa;
use crate::codegen::text::{byte_literal, byte_static, byte_string, put};
use crate::tables::rows::Rows;
use crate::tables::{bits_for, pack, trie};

/// `step`, `is_final` and `START` for a machine too large for a `match`.
pub(super) fn definition(dfa: &Dfa, symbols: Symbols, tuned: &Tuned) -> String {
    let finals: Vec<u32> = dfa.accepting.iter().map(|&is| is.into()).chain([0]).collect();
    let (states, symbol) = (tuned.bytes.states, symbols.name());
    let bits = 8 * Rows::width(states);
    let class = match symbols {
        Symbols::Bytes => "CLASS[symbol as usize] as u32",
        Symbols::Chars => {
            "if symbol.is_ascii() { CLASS[symbol as usize] as u32 } else { class_of(symbol) as u32 }"
        }
    };
    // A `const fn` cannot use the engine's rows, but plain ones are an array of numbers too.
    let cells = match tuned.rows {
        Rows::Table => "&ROWS.0".to_owned(),
        _ => byte_string(&pack(&tuned.bytes.columns.concat(), bits)),
    };
    format!(
        "/// The transition function. This machine is too large for a `match`.
        pub const fn step(state: State, symbol: {symbol}) -> State {{
            let class = {class};
            let cells = engine::text::packed::Packed {{ bytes: {cells}, bits: {bits} }};
            cells.get(class * {states} + state as u32) as State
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
        let ranges: String = tables::positions(positions).into_iter().map(pair).collect();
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
            Strategy::Binary { live, stride } => self.binary(*live, *stride),
            Strategy::Stride { stride } => self.stride(*stride),
            Strategy::Shuffle => self.shuffle(),
            Strategy::Walk => self.long("engine::machine::blocks::bulk::<Tables>"),
        };
        let mut body =
            format!("if bytes.len() < {from} {{ walk::<Tables>(state, bytes) }} else {{ {long} }}");
        if self.tuned.decodes {
            self.wide(dfa, &body);
            body = "engine::machine::wide::scan::<Tables>(state, bytes)".to_owned();
        }
        let small = match has_plain_rows(self.tuned) {
            true => "engine::machine::compact::scan::<Tables>(state as usize, bytes) as State",
            false => "steps(state, bytes)",
        };
        put!(
            self.code,
            "#[inline] fn scan(state: State, bytes: &[u8]) -> State {{
                if SMALL {{ return {small}; }}
                let state = state as usize;
                let last = {body};
                last as State
            }}"
        );
    }

    /// The length from which the function `bulk` is used, and the call that leads to it.
    fn long(&mut self, bulk: &str) -> (usize, String) {
        if self.tuned.skips.is_empty() {
            return (LONG, format!("{bulk}(state, bytes)"));
        }
        let arms: String = self.tuned.skips.iter().map(|skip| self.span(skip.0, &skip.1)).collect();
        put!(
            self.code,
            "fn skip(state: usize, bytes: &[u8]) -> usize {{
                engine::machine::skipping::skip::<Tables>(state, bytes, {bulk})
            }}
            impl engine::machine::skipping::Loops for Tables {{
                #[inline] fn span(state: usize, bytes: &[u8]) -> usize {{
                    match state {{ {arms} _ => 0 }}
                }}
            }}"
        );
        (LONG, "skip(state, bytes)".to_owned())
    }

    fn span(&self, state: u32, ranges: &Ranges) -> String {
        let range = |&(low, high): &(u8, u8)| {
            format!("({}, {})", byte_literal(low.into()), byte_literal(high.into()))
        };
        let list = ranges.iter().map(range).collect::<Vec<_>>().join(", ");
        match self.tuned.vector.then(|| tables::set_nibbles(ranges)).flatten() {
            Some(nibbles) => {
                let [low, high] = nibbles.map(|table| byte_string(&table));
                let span = "engine::machine::span_vector::span";
                format!("{state} => {span}(&[{list}], &[*{low}, *{high}], bytes),\n")
            }
            None => format!("{state} => engine::machine::span::span(&[{list}], bytes),\n"),
        }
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
        if !vector {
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

    /// `ascii` is the code that reads `bytes` if they are all ASCII.
    fn wide(&mut self, dfa: &Dfa, ascii: &str) {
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
                #[inline] fn ascii(state: usize, bytes: &[u8]) -> usize {{ {ascii} }}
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
            columns.push((0..bytes.states as u32).collect());
            columns.push(vec![bytes.dead + 1; bytes.states]);
        }
        // Rows of one word are few enough bytes to keep one for each byte, which saves a load. By
        // class, as many rows save checking the index.
        let by_byte = *rows != Rows::Table && !decodes;
        let count = if *rows == Rows::Table { columns.len() } else { columns.len().max(256) };
        let (row, order): (_, Vec<usize>) = match by_byte {
            true => ("byte", bytes.class_of.iter().map(|&class| class.into()).collect()),
            false => ("CLASS[byte as usize]", (0..count).map(|row| row % columns.len()).collect()),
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
        let encoded: Vec<_> = columns.iter().map(|column| rows.encode(column)).collect();
        let ordered: Vec<&[u8]> = order.into_iter().map(|index| &encoded[index][..]).collect();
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
