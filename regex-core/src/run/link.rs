//! Builds a plan as the engines' structs. `codegen::search` writes the same structs as text.

use std::panic::RefUnwindSafe;
use std::sync::atomic::{AtomicU32, AtomicUsize, Ordering};

use bumpalo::Bump;
use regex_engine::rows::moves::Moves;
use regex_engine::rows::{nibble::Nibble, shift::Shift, table::Table};
use regex_engine::search::alphabet::{Alphabet, ByByte, Classes, Kinds};
use regex_engine::search::filter::{Contest, Scan};
use regex_engine::search::finder::{Find, Groups};
use regex_engine::search::probes::List;
use regex_engine::search::searcher::Searcher;
use regex_engine::search::start::RunBack;
use regex_engine::search::{self as engine};
use regex_engine::text;

use crate::search::dfa::{Role, SearchDfa};
use crate::search::filter::{self, Filter, Probe, Rivals, Stretch, Test};
use crate::search::listing::Listing;
use crate::search::plan::{Plan, Reversed, Start, Strategy, Tags};
use crate::search::reader::{Decoding, Lookup, Reader};
use crate::search::tagged::TaggedDfa;
use crate::tables::Packed;
use crate::tables::rows::Rows;
use crate::tables::trie::Trie;

pub(super) fn searcher<'a>(
    plan: &'a Plan,
    vector: bool,
    arena: &'a Bump,
    steps: Option<&'a AtomicUsize>,
) -> Searcher<'a> {
    Job { plan, vector, arena, steps }.over_reader(&plan.reader, arena)
}

/// Builds engines whose type depends on how they find classes.
pub(super) trait OverClasses<'a>: Sized {
    type Linked;

    fn over<C: Classes + 'a>(self, classes: C) -> Self::Linked;

    fn over_reader(self, reader: &'a Reader, arena: &'a Bump) -> Self::Linked {
        let trie = |trie: &'a Trie| text::trie::Trie {
            roots: packed(&trie.roots),
            branches: packed(&trie.branches),
            leaves: packed(&trie.leaves),
        };
        let decoding = |tables: &'a Decoding| engine::decoding::Decoding {
            by_byte: array(&tables.by_byte),
            trie: arena.alloc(trie(&tables.trie)),
            wide: packed(&tables.wide),
            strays: packed(&tables.strays),
            words: &tables.words,
        };
        match &reader.classes {
            Lookup::ByByte(table) => self.over(ByByte(array(table))),
            Lookup::InText(table, rest) => self.over(engine::in_text::InText {
                by_two_bytes: array(table),
                decoding: decoding(rest),
            }),
            Lookup::Decoding(tables) => self.over(decoding(tables)),
        }
    }
}

pub(super) fn packed(packed: &Packed) -> text::packed::Packed<'_> {
    text::packed::Packed { bytes: &packed.bytes, bits: packed.bits as u32 }
}

fn stretch(&Stretch { bytes, most }: &Stretch) -> engine::filter::Stretch {
    engine::filter::Stretch { bytes, most }
}

pub(super) fn alphabet<C>(reader: &Reader, classes: C) -> Alphabet<'_, C> {
    let &Reader { skip, is_text, edge, ref behind, ref ahead, .. } = reader;
    let [behind, ahead] = [behind, ahead].map(|kinds| match kinds[..] {
        [only] => Kinds::All(only),
        _ => Kinds::ByClass(kinds),
    });
    Alphabet { classes, skip, is_text, edge, behind, ahead }
}

pub(super) fn array<const N: usize>(table: &[u8]) -> &[u8; N] {
    table.try_into().expect("the planner makes the table that the engine reads")
}

/// Exactly the words asked for, so that a bound which is too low shows.
pub(super) fn on_heap<Word: Copy + From<u8>>(words: usize, work: &mut dyn FnMut(&mut [Word])) {
    const ON_STACK: usize = 256;
    match words {
        ..=ON_STACK => work(&mut [Word::from(0); ON_STACK][..words]),
        _ => work(&mut vec![Word::from(0); words]),
    }
}

/// Any test, where an engine wants to own one.
struct Borrowed<'a>(&'a dyn Scan);

impl Scan for Borrowed<'_> {
    fn candidate(&self, hay: &[u8], at: usize) -> Option<usize> {
        self.0.candidate(hay, at)
    }
}

/// Counts the work of what it wraps.
struct Counted<'a, T: ?Sized>(&'a T, &'a AtomicUsize);

impl Classes for Counted<'_, dyn Classes + '_> {
    fn class_with(&self, hay: &[u8], at: usize, byte: u8, next: u8) -> usize {
        self.1.fetch_add(1, Ordering::Relaxed);
        self.0.class_with(hay, at, byte, next)
    }
}

impl Scan for Counted<'_, dyn Scan + '_> {
    fn candidate(&self, hay: &[u8], at: usize) -> Option<usize> {
        let found = self.0.candidate(hay, at);
        // It has read as far as the shortest haystack in which it finds the same.
        let mut read = found.unwrap_or(hay.len()).saturating_sub(at) + 1;
        while at + read < hay.len() && self.0.candidate(&hay[..at + read], at) != found {
            read *= 2;
        }
        self.1.fetch_add(read, Ordering::Relaxed);
        found
    }
}

#[derive(Clone, Copy)]
pub(super) struct Job<'a, P = &'a Plan> {
    pub(super) plan: P,
    pub(super) vector: bool,
    pub(super) arena: &'a Bump,
    pub(super) steps: Option<&'a AtomicUsize>,
}

impl<'a> OverClasses<'a> for Job<'a> {
    type Linked = Searcher<'a>;

    fn over<C: Classes + 'a>(self, classes: C) -> Searcher<'a> {
        match self.steps {
            Some(steps) => self.link(Counted::<dyn Classes>(self.arena.alloc(classes), steps)),
            None => self.link(classes),
        }
    }
}

impl<'a> Job<'a> {
    fn link<C: Classes + 'a>(self, classes: C) -> Searcher<'a> {
        let Plan { reader, min_len, max_len, tied_to_start, whole, .. } = self.plan;
        let linker = Linker { job: self, alphabet: self.arena.alloc(alphabet(reader, classes)) };
        let rules = engine::rules::Rules {
            finder: linker.finder(),
            min_len: *min_len,
            is_text: reader.is_text,
            tied_to_start: *tied_to_start,
        };
        let scan = self.plan.filter().map(|filter| self.scan(&filter.scan));
        Searcher {
            search: self.arena.alloc(engine::shared::Shared { rules, scan }),
            groups: self.plan.tags.as_ref().map(|tags| linker.groups(tags)),
            min_len: *min_len,
            max_len: *max_len,
            whole: *whole,
        }
    }

    fn program(self, listing: &'a Listing) -> &'a engine::program::Program<'a> {
        let &Listing { ref code, joins, ref sets, set_bytes, ref looks, threads, depth, .. } =
            listing;
        self.arena.alloc(engine::program::Program {
            code,
            joins,
            sets,
            set_bytes,
            looks,
            threads,
            depth,
        })
    }

    fn storage(self, listing: &Listing) -> Option<engine::cache::Storage<'a>> {
        let words =
            self.arena.alloc_slice_fill_default::<AtomicU32>(self.plan.cache_words(listing));
        (!words.is_empty()).then_some(engine::cache::Storage::Borrowed(words))
    }
}

/// The parts that need no plan.
impl<'a, P: Copy> Job<'a, P> {
    pub(super) fn filter(self, filter: &'a Option<Filter>) -> Option<engine::filter::Filter<'a>> {
        let Filter { scan, lead, rivals, .. } = filter.as_ref()?;
        Some(engine::filter::Filter {
            scan: self.scan(scan),
            lead: self.arena.alloc_slice_fill_iter(lead.iter().map(stretch)),
            rivals: (self.vector && !rivals.is_empty()).then(|| match rivals.landmarks.len() {
                0 => self.rivals::<0>(rivals),
                1 => self.rivals::<1>(rivals),
                2 => self.rivals::<2>(rivals),
                _ => self.rivals::<3>(rivals),
            }),
        })
    }

    fn rivals<const LANDMARKS: usize>(self, rivals: &'a Rivals) -> &'a dyn Contest {
        let landmark = |index: usize| {
            let (byte, lead) = &rivals.landmarks[index];
            let scan = Borrowed(self.counted(self.arena.alloc(engine::byte::Byte(*byte))));
            engine::rivals::Landmark { scan, lead: [stretch(lead)] }
        };
        self.arena.alloc(engine::rivals::Rivals::<_, LANDMARKS> {
            landmarks: std::array::from_fn(landmark),
            far: rivals.far,
            start: rivals.start.as_ref().map(|scan| self.scan(scan)),
        })
    }

    fn scan(self, scan: &'a filter::Scan) -> &'a dyn Scan {
        let arena = self.arena;
        let scan: &dyn Scan = match *scan {
            filter::Scan::Probes(ref probes, ref outlines) => self.probes(probes, outlines),
            filter::Scan::Run { length, low, high } => {
                match (engine::run::Run { length, low, high }) {
                    run if self.vector => arena.alloc(engine::vector_run::VectorRun(run)),
                    run => arena.alloc(run),
                }
            }
            filter::Scan::Pairs(ref table) => arena.alloc(engine::pairs::Pairs(table)),
        };
        self.counted(scan)
    }

    fn counted(self, scan: &'a dyn Scan) -> &'a dyn Scan {
        self.steps.map_or(scan, |steps| self.arena.alloc(Counted(scan, steps)))
    }

    fn probes(self, probes: &[Probe], outlines: &'a [u8]) -> &'a dyn Scan {
        let one = |&Probe { offset, low, high, mask, value, .. }| engine::probes::Probe {
            offset: offset as u8,
            low,
            high,
            mask,
            value,
        };
        let [masks, lows, nibbles] = [Test::Mask, Test::LowNibble, Test::Nibbles].map(|test| {
            let list: Vec<_> = probes.iter().filter(|probe| probe.test == test).map(one).collect();
            &*self.arena.alloc_slice_copy(&list)
        });
        let reach = probes.iter().map(|probe| probe.offset).max().unwrap_or(0);
        // An expansion has arrays. So do the commonest lists here, to run as fast as they would there.
        match (masks, lows, nibbles) {
            (&[a], [], []) => self.lists([a], [], [], reach, outlines),
            (&[a, b], [], []) => self.lists([a, b], [], [], reach, outlines),
            (&[a, b, c], [], []) => self.lists([a, b, c], [], [], reach, outlines),
            (&[a, b, c, d], [], []) => self.lists([a, b, c, d], [], [], reach, outlines),
            ([], [], &[a]) => self.lists([], [], [a], reach, outlines),
            _ => self.lists(masks, lows, nibbles, reach, outlines),
        }
    }

    fn lists(
        self,
        masks: impl List + 'a,
        lows: impl List + 'a,
        nibbles: impl List + 'a,
        reach: usize,
        outlines: &'a [u8],
    ) -> &'a dyn Scan {
        let probes = engine::probes::Probes { masks, lows, nibbles, reach };
        if self.vector {
            self.arena.alloc(engine::vector_probes::VectorProbes { probes, outlines })
        } else {
            self.arena.alloc(probes)
        }
    }
}

struct Linker<'a, C> {
    job: Job<'a>,
    alphabet: &'a Alphabet<'a, C>,
}

/// Calls the method `$then` with the engine's form of `$dfa`, whose type depends on its size.
macro_rules! with_dfa {
    ($linker:ident.$then:ident($dfa:ident $(, $argument:expr)*)) => {{
        let (arena, states) = ($linker.job.arena, $dfa.reports.len());
        let rows = Rows::for_states(states);
        let cells = &*arena.alloc_slice_copy(&rows.encode_all(&$dfa.columns));
        match (rows, Rows::width(states)) {
            (Rows::Shift, _) => $linker.$then(tables($dfa, Shift(cells), arena) $(, $argument)*),
            (Rows::Nibble, _) => $linker.$then(tables($dfa, Nibble(cells), arena) $(, $argument)*),
            (_, 1) => $linker.$then(tables($dfa, Table::<1> { cells, states }, arena) $(, $argument)*),
            (_, 2) => $linker.$then(tables($dfa, Table::<2> { cells, states }, arena) $(, $argument)*),
            _ => $linker.$then(tables($dfa, Table::<4> { cells, states }, arena) $(, $argument)*),
        }
    }};
}
pub(super) use with_dfa;

pub(super) fn tables<'a, M>(dfa: &SearchDfa, moves: M, arena: &'a Bump) -> engine::dfa::Dfa<'a, M> {
    let [first_matched, first_plain, first_fresh, first_idle] =
        dfa.ranks(Rows::for_states(dfa.reports.len()));
    let at_edge = arena.alloc_slice_copy(&dfa.at_edge());
    engine::dfa::Dfa {
        moves,
        starts: dfa.starts,
        first_matched,
        first_plain,
        first_fresh,
        first_idle,
        at_edge,
    }
}

impl<'a, C: Classes> Linker<'a, C> {
    fn finder(&self) -> &'a dyn Find {
        let job @ Job { plan, arena, .. } = self.job;
        match &plan.strategy {
            Strategy::Literal(bytes, filter) => {
                arena.alloc(engine::literal::Literal { bytes, scan: job.scan(filter) })
            }
            Strategy::OneOf(bytes, filter) => {
                arena.alloc(engine::one_of::OneOf { bytes: *bytes, scan: job.scan(filter) })
            }
            Strategy::FromEnd(reversed) => {
                arena.alloc(engine::start::FromEnd(self.reversed(reversed)))
            }
            Strategy::Dfa(dfa, ..) if plan.is_anchored_walk() => with_dfa!(self.anchored(dfa)),
            Strategy::Dfa(dfa, filter, start) => {
                with_dfa!(self.forwards(dfa, filter, start, dfa))
            }
            Strategy::Nfa(filter, start) => {
                let (nfa, filter, start) =
                    (self.nfa(plan.listing()), job.filter(filter), self.start(start));
                let engine = engine::simulation::Simulation {
                    nfa,
                    filter,
                    start,
                    endless: plan.is_endless(),
                };
                match job.storage(plan.listing()) {
                    Some(storage) => arena.alloc(engine::lazy::Lazy { engine, storage }),
                    None => arena.alloc(engine),
                }
            }
        }
    }

    fn anchored<M: Moves + Sync + RefUnwindSafe + 'a>(
        &self,
        dfa: engine::dfa::Dfa<'a, M>,
    ) -> &'a dyn Find {
        self.job.arena.alloc(engine::anchored::Anchored { alphabet: self.alphabet, dfa })
    }

    fn forwards<M: Moves + Sync + RefUnwindSafe + 'a>(
        &self,
        dfa: engine::dfa::Dfa<'a, M>,
        filter: &'a Option<Filter>,
        start: &'a Start,
        source: &SearchDfa,
    ) -> &'a dyn Find {
        let (alphabet, filter, start) = (self.alphabet, self.job.filter(filter), self.start(start));
        let loops = self.job.arena.alloc_slice_fill_iter(self.job.plan.loops.iter().map(
            |&(state, probe)| engine::forwards::Loop {
                rank: state * M::SCALE,
                exits: self.job.counted(self.job.probes(&[probe], &[])),
            },
        ));
        let careful = engine::forwards::Careful {
            after_match: source.first(Role::Plain),
            scratch: on_heap,
            find: engine::careful::find,
        };
        let careful = self.job.plan.is_endless().then_some(careful);
        self.job.arena.alloc(engine::forwards::Forwards {
            alphabet,
            dfa,
            filter,
            loops,
            prefix: (self.job.plan.prefix.as_ref())
                .map(|(bytes, state)| engine::forwards::Prefix { bytes, state: *state }),
            sure: self.job.arena.alloc_slice_copy(&source.sure()),
            start,
            careful,
        })
    }

    fn start(&self, start: &'a Start) -> engine::start::Start<'a> {
        match start {
            Start::Zero => engine::start::Start::Zero,
            Start::Length(length) => engine::start::Start::Length(*length),
            Start::Noted => engine::start::Start::Noted,
            Start::Backwards(reversed) => engine::start::Start::Backwards(self.reversed(reversed)),
        }
    }

    fn reversed(&self, reversed: &'a Reversed) -> &'a dyn RunBack {
        match reversed {
            Reversed::Dfa(dfa) => with_dfa!(self.backwards(dfa)),
            Reversed::Nfa(listing) => match self.job.storage(listing) {
                Some(storage) => {
                    self.job.arena.alloc(engine::lazy::Lazy { engine: self.nfa(listing), storage })
                }
                None => self.job.arena.alloc(self.nfa(listing)),
            },
        }
    }

    fn backwards<M: Moves + Sync + RefUnwindSafe + 'a>(
        &self,
        dfa: engine::dfa::Dfa<'a, M>,
    ) -> &'a dyn RunBack {
        self.job.arena.alloc(engine::backwards::Backwards { alphabet: self.alphabet, dfa })
    }

    fn nfa(&self, listing: &'a Listing) -> engine::simulation::Nfa<'a, C> {
        let (alphabet, program) = (self.alphabet, self.job.program(listing));
        engine::simulation::Nfa { alphabet, program, anchored: listing.anchored, scratch: on_heap }
    }

    fn groups(&self, tags: &'a Tags) -> &'a dyn Groups {
        let (alphabet, Job { plan, arena, .. }) = (self.alphabet, self.job);
        match *tags {
            Tags::Offsets(ref offsets) => arena.alloc(engine::offsets::Offsets(offsets)),
            Tags::Dfa(ref dfa) => match (dfa.registers, dfa.width) {
                (16, 2) => self.tagged::<16, 2>(dfa),
                (64, 2) => self.tagged::<64, 2>(dfa),
                // More registers than are needed do no harm, and each size is compiled apart.
                (_, 2) => self.tagged::<256, 2>(dfa),
                (..=64, _) => self.tagged::<64, 4>(dfa),
                _ => self.tagged::<256, 4>(dfa),
            },
            Tags::Nfa { per_pass } => {
                let listing = plan.listing();
                let pike = engine::pike::Pike {
                    alphabet,
                    program: self.job.program(listing),
                    threads: listing.anchored_threads,
                    tags_per_pass: per_pass,
                    scratch: on_heap,
                    words: listing.pike_words(per_pass),
                };
                match &listing.firsts {
                    Some(firsts) => arena.alloc(engine::backtrack::Backtrack { pike, firsts }),
                    None => arena.alloc(pike),
                }
            }
        }
    }

    fn tagged<const REGISTERS: usize, const WIDTH: usize>(
        &self,
        dfa: &'a TaggedDfa,
    ) -> &'a dyn Groups {
        let (alphabet, &TaggedDfa { ref cells, ref actions, starts, results, ref lists, .. }) =
            (self.alphabet, dfa);
        self.job.arena.alloc(engine::tagged::Tagged::<C, REGISTERS, WIDTH> {
            alphabet,
            cells,
            action_bits: dfa.action_bits,
            actions,
            starts,
            results,
            lists,
        })
    }
}
