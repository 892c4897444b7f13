//! Writes a lexer's DFA as the engine's `Table`. `run` builds the same struct as a value.

use super::Scanner;
use crate::codegen::tables::Tables;
use crate::lexer::dfa::LexerDfa;
use crate::search::reader::Reader;

/// The engine's `Plain` over a `Table`. Its items declare `ALPHABET`.
pub(super) fn scanner(dfa: &LexerDfa) -> Scanner {
    let (tables, reader) = (Tables::new("engine"), Reader::new(&dfa.alphabet));
    let [moves, outcomes] = &dfa.packed();
    let (moves, outcomes) = (tables.packed(moves), tables.packed(outcomes));
    let automaton = Scanner {
        items: tables.alphabet(&reader),
        type_name: format!("engine::lexer::table::Table<'static, {}>", tables.lookup_type(&reader)),
        value: format!(
            "engine::lexer::table::Table {{ alphabet: ALPHABET, moves: {moves}, outcomes: {outcomes},
                looks_ahead: {}, starts: {:?}, watched: {} }}",
            dfa.looks_ahead(),
            dfa.starts,
            dfa.watched,
        ),
    };
    plain(dfa, automaton)
}

/// The engine's `Plain` over the source of an `Automaton`.
pub(super) fn plain(dfa: &LexerDfa, Scanner { items, type_name, value }: Scanner) -> Scanner {
    let room = dfa.room();
    Scanner {
        items,
        type_name: format!("engine::lexer::plain::Plain<{type_name}, [u32; {room}]>"),
        value: format!("engine::lexer::plain::Plain {{ automaton: {value}, room: [0; {room}] }}"),
    }
}
