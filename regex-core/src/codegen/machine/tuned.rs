//! Renders a plan: the kernels it chose, the few lines that join them, and then their tables.

use super::plan::{Bulk, LONG, Plan, Symbols, Tuned};
use super::tables;
use crate::Dfa;
use crate::codegen::class_lookup;
use crate::codegen::kernel::{X86, kernel, splice, x86_module};
use crate::codegen::rows::Rows;
use crate::codegen::text::{byte_literal, byte_static, pack, put};

/// `step`, `is_final` and `START` for a machine too large for a `match`.
pub(super) fn definition(dfa: &Dfa, symbols: Symbols) -> String {
    let finals: Vec<u32> = dfa.accepting.iter().map(|&is| is.into()).chain([0]).collect();
    format!(
        "/// The transition function. This machine is too large for a `match`: see `ROWS`.
        pub const fn step(state: State, symbol: {}) -> State {{ tuned_step(state, symbol) }}
        pub const fn is_final(state: State) -> bool {{
            FINAL[state as usize / 8] >> (state % 8) & 1 == 1
        }}
        pub const START: State = 0;\n{}",
        symbols.name(),
        byte_static("FINAL", &pack(&finals, 1)),
    )
}

/// `accepts`, `scan`, `tuned_step` and all that they need.
pub(super) fn emit(dfa: &Dfa, plan: &Plan, tuned: &Tuned) -> String {
    let mut emitter = Emitter { tuned, code: String::new(), tables: String::new(), x86: vec![] };
    emitter.accepts(plan.symbols);
    emitter.scan();
    emitter.tuned_step(plan.symbols);
    emitter.rows();
    if tuned.decodes {
        emitter.tables += &class_lookup::narrow(&dfa.table.classes);
        emitter.tables += &class_lookup::compact(&dfa.table.classes);
    }
    emitter.code + &x86_module(&emitter.x86) + &emitter.tables
}

struct Emitter<'p> {
    tuned: &'p Tuned,
    code: String,
    tables: String,
    x86: Vec<&'static str>,
}

impl Emitter<'_> {
    fn accepts(&mut self, symbols: Symbols) {
        let general = "is_final(scan(START, input))";
        let Some(length) = self.tuned.length else {
            return put!(
                self.code,
                "#[inline] pub fn accepts(input: &[u8]) -> bool {{ {general} }}"
            );
        };
        // So many characters fit in so many bytes only if they are all ASCII.
        let other_length = match symbols {
            Symbols::Bytes => "false".to_owned(),
            Symbols::Chars => format!("input.len() > LENGTH && {general}"),
        };
        let ascii = if self.tuned.decodes { "word.is_ascii() && " } else { "" };
        let test = match self.tuned.positions {
            Some(_) if self.tuned.vector && length >= 16 => {
                self.x86.push(kernel!("x86/positions"));
                format!("{X86} use x86::fits_sse2 as fits; fits(word)")
            }
            Some(_) => "fits(word)".to_owned(),
            None => format!(
                "let last = word.iter().fold(enter(START), |cursor, &byte| hop_on(cursor, byte));
                {ascii}is_final(leave(last))"
            ),
        };
        put!(
            self.code,
            "const LENGTH: usize = {length};
            #[inline] pub fn accepts(input: &[u8]) -> bool {{
                match input.split_first_chunk::<LENGTH>() {{
                    Some((word, [])) => {{ {test} }}
                    _ => {other_length},
                }}
            }}"
        );
        if let Some(positions) = &self.tuned.positions {
            self.code += &splice(kernel!("positions"));
            self.tables += &tables::positions(positions);
        }
    }

    fn scan(&mut self) {
        let tuned = self.tuned;
        let long = if tuned.skips.is_empty() { "fastest_bulk" } else { "skipping" };
        let body = match tuned.bulk {
            Bulk::Refuse { from } => {
                format!("if bytes.len() < {from} {{ walk(state, bytes) }} else {{ DEAD }}")
            }
            _ => format!(
                "if bytes.len() < LONG {{ walk(state, bytes) }} else {{ {long}(state, bytes) }}"
            ),
        };
        let name = if tuned.decodes { "fn scan_bytes" } else { "pub fn scan" };
        put!(self.code, "const LONG: usize = {LONG};");
        put!(self.code, "#[inline] {name}(state: State, bytes: &[u8]) -> State {{ {body} }}");
        if tuned.decodes {
            self.code += &splice(kernel!("wide"));
        }
        self.code += &splice(kernel!("walk"));
        self.bulk();
        if !tuned.skips.is_empty() {
            self.skips();
        }
    }

    fn bulk(&mut self) {
        let Tuned { bytes, rows, vector, bulk, .. } = self.tuned;
        let (portable, twin) = match *bulk {
            Bulk::Refuse { .. } => return,
            Bulk::Skipped => return put!(self.code, "use self::walk as fastest_bulk;"),
            Bulk::Binary { live, stride } => {
                let [zero, one] = live.map(|byte| byte_literal(byte.into()));
                put!(self.tables, "const LIVE_BYTES: [u8; 2] = [{zero}, {one}];");
                self.stride_rows(&live.map(|byte| bytes.column(byte).to_vec()), stride);
                (kernel!("bulk_binary"), Some(kernel!("x86/bulk_binary")))
            }
            Bulk::Stride { stride } => {
                put!(self.tables, "const RADIX: usize = {};", bytes.columns.len());
                if *vector {
                    self.tables += &tables::class_nibbles(bytes);
                }
                self.stride_rows(&bytes.columns, stride);
                let portable = if *rows == Rows::Shift {
                    kernel!("bulk_walk")
                } else {
                    kernel!("bulk_stride")
                };
                (portable, Some(kernel!("x86/bulk_stride")))
            }
            Bulk::Shuffle => {
                self.tables += &tables::shuffle_rows(bytes);
                (kernel!("bulk_walk"), Some(kernel!("x86/bulk_shuffle")))
            }
            Bulk::Walk => (kernel!("bulk_walk"), None),
        };
        put!(self.code, "fn fastest_bulk(state: State, bytes: &[u8]) -> State {{");
        if let Some(twin) = twin.filter(|_| *vector) {
            self.use_avx2(twin);
            self.x86.push(kernel!("x86/dispatch"));
            put!(
                self.code,
                "{X86} if let Some(state) = x86::try_bulk(state, bytes) {{ return state; }}"
            );
        }
        put!(self.code, "bulk(state, bytes) }}");
        self.code += &splice(portable);
    }

    fn stride_rows(&mut self, digits: &[Vec<u32>], stride: usize) {
        let columns = tables::compose(digits, stride);
        put!(self.tables, "const STRIDE: usize = {stride};");
        self.tables +=
            &self.tuned.rows.table("STRIDE_ROWS", &columns, (0..columns.len()).collect());
    }

    fn skips(&mut self) {
        put!(self.code, "/// How many of the first bytes leave `state` as it is.");
        put!(
            self.code,
            "#[inline] fn self_loop(state: State, bytes: &[u8]) -> usize {{ match state {{"
        );
        for (state, ranges) in &self.tuned.skips {
            let range = |&(low, high): &(u8, u8)| {
                format!("({}, {})", byte_literal(low.into()), byte_literal(high.into()))
            };
            let ranges = ranges.iter().map(range).collect::<Vec<_>>().join(", ");
            put!(self.code, "{state} => fastest_span(&[{ranges}], bytes),");
        }
        put!(self.code, "_ => 0, }} }}");
        put!(
            self.code,
            "#[inline(always)]
            fn fastest_span<const N: usize>(ranges: &[(u8, u8); N], bytes: &[u8]) -> usize {{"
        );
        if self.tuned.vector {
            self.use_avx2(kernel!("x86/span"));
            put!(
                self.code,
                "{X86} if let Some(len) = x86::try_span(ranges, bytes) {{ return len; }}"
            );
        }
        put!(self.code, "span(ranges, bytes) }}");
        self.code += &splice(kernel!("skipping"));
        self.code += &splice(kernel!("span"));
    }

    fn use_avx2(&mut self, kernel: &'static str) {
        if !self.x86.contains(&kernel!("x86/cpu")) {
            self.x86.push(kernel!("x86/cpu"));
        }
        self.x86.push(kernel);
    }

    fn tuned_step(&mut self, symbols: Symbols) {
        let by_row = |row: &str| format!("leave(hop({row}, enter(state)))");
        let ascii = by_row("row_of(symbol as u8)");
        let body = match symbols {
            Symbols::Bytes => by_row("row_of(symbol)"),
            Symbols::Chars if self.tuned.decodes => {
                let wide = by_row("&ROWS.0[class_of(symbol)]");
                format!("if symbol.is_ascii() {{ {ascii} }} else {{ {wide} }}")
            }
            Symbols::Chars => {
                format!("if symbol.is_ascii() {{ {ascii} }} else {{ step(state, symbol) }}")
            }
        };
        let symbol = symbols.name();
        put!(
            self.code,
            "#[inline] pub const fn tuned_step(state: State, symbol: {symbol}) -> State {{ {body} }}"
        );
    }

    fn rows(&mut self) {
        let Tuned { bytes, rows, decodes, bulk, .. } = self.tuned;
        self.code += &rows.kernel(bytes.states);
        // Rows of one word are few enough bytes to keep one for each byte, which saves a load.
        let by_byte = *rows != Rows::Table && !decodes;
        let index = if by_byte { "byte as usize" } else { "CLASS[byte as usize] as usize" };
        put!(
            self.code,
            "#[inline(always)] const fn row_of(byte: u8) -> &'static Row {{ &ROWS.0[{index}] }}"
        );

        if !by_byte || matches!(bulk, Bulk::Stride { .. }) {
            self.tables += &byte_static("CLASS", &bytes.class_of);
        }
        let mut columns = bytes.columns.clone();
        if *decodes {
            // The extra classes of `narrow_class`.
            columns.push((0..bytes.states as u32).collect());
            columns.push(vec![bytes.dead + 1; bytes.states]);
        }
        let order: Vec<usize> = match by_byte {
            true => bytes.class_of.iter().map(|&class| class.into()).collect(),
            false => rows.by_class(columns.len()),
        };
        self.tables += &rows.table("ROWS", &columns, order);
    }
}
