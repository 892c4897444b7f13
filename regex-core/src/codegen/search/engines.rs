//! Writes a plan as the engines' structs. `run` builds the same structs as values.
//!
//! The text may stand among a caller's names, so it binds no variable and reaches all by its path.

use crate::codegen::Backend;
use crate::codegen::arms::{arms, nested};
use crate::codegen::tables::Tables;
use crate::codegen::text::put;
use crate::lean::Gather;
use crate::search::dfa::{Role, SearchDfa};
use crate::search::filter::{Filter, Probe, Rivals, Scan, Stretch, Test};
use crate::search::listing::Listing;
use crate::search::plan::{Plan, Reversed, Start, Strategy, Tags};
use crate::search::reader::Lookup;
use crate::tables::rows::Rows;

/// Past this many states even `backend = "match"` gets a table.
const MOST_MATCHED_STATES: usize = 200;
const SOME: &str = "::core::option::Option::Some";
const NONE: &str = "::core::option::Option::None";

pub(super) fn optional(value: Option<impl std::fmt::Display>) -> String {
    value.map_or(NONE.to_owned(), |value| format!("{SOME}({value})"))
}

/// How a search gets its engine's code.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Linking {
    /// The methods of its own type have it inline.
    Inlined,
    /// It is behind a type that all patterns share, and has a copy to itself.
    Folded,
    /// It is behind such a type, and shares the code too.
    Shared,
}

impl Linking {
    /// The better of the last two for a search that runs often.
    pub(super) fn behind_shared_type(plan: &Plan) -> Self {
        if plan.has_small_engine() || plan.keeps_dfa_busy() { Self::Folded } else { Self::Shared }
    }
}

pub(super) struct Writer<'p, P = &'p Plan> {
    plan: P,
    backend: Backend,
    /// The path of `regex-engine`.
    engine: &'p str,
    pub(super) linking: Linking,
    pub(super) tables: Tables<'p>,
    /// The items that the expressions written so far refer to.
    pub(super) items: String,
}

impl<'p, P> Writer<'p, P> {
    pub(super) fn new(plan: P, backend: Backend, engine: &'p str) -> Self {
        Self {
            plan,
            backend,
            engine,
            linking: Linking::Inlined,
            tables: Tables::new(engine),
            items: String::new(),
        }
    }
}

impl Writer<'_> {
    /// A `Compiled`.
    pub(super) fn compiled(&mut self, pattern: &str) -> String {
        self.linking = Linking::behind_shared_type(self.plan);
        let groups = crate::search::groups::counted(&self.plan.groups).iter();
        let names = groups.map(|group| {
            optional(group.name.as_ref().filter(|_| group.kept).map(|name| format!("{name:?}")))
        });
        let e = self.engine;
        format!(
            "{e}::search::compiled::Compiled {{ pattern: {pattern:?}, names: &[{NONE}, {}], static_groups: {}, searcher: {} }}",
            names.joined(", "),
            optional(self.plan.static_groups),
            self.searcher(),
        )
    }

    /// A `Searcher`.
    pub(super) fn searcher(&mut self) -> String {
        let (e, Plan { reader, strategy, tags, .. }) = (self.engine, self.plan);
        if matches!(tags, Some(Tags::Dfa(_) | Tags::Nfa { .. }))
            || !matches!(strategy, Strategy::Literal(..) | Strategy::OneOf(..))
        {
            // A copy of the code gains by the exact type only where that saves a test.
            let is_by_byte = matches!(reader.classes, Lookup::ByByte(_));
            self.items += &match (self.linking, is_by_byte) {
                (Linking::Inlined, _) | (Linking::Folded, true) => self.tables.alphabet(reader),
                _ => self.tables.shared_alphabet(reader),
            };
        }
        if let Some(listing) = &self.plan.listing {
            self.program("PROGRAM", listing);
        }
        let (finder, groups) =
            (self.finder(), optional(tags.as_ref().map(|tags| self.groups(tags))));
        let Plan { min_len, max_len, tied_to_start, whole, .. } = self.plan;
        let rules = format!(
            "{e}::search::rules::Rules {{ finder: {finder}, min_len: {min_len}, is_text: {}, tied_to_start: {tied_to_start} }}",
            reader.is_text
        );
        let search = match self.linking {
            Linking::Inlined => rules,
            Linking::Folded => {
                put!(
                    self.items,
                    "struct Finder;
                    impl {e}::search::folded::Fixed for Finder {{
                        const RULES: &'static {e}::search::rules::Rules<'static> = &{rules};
                        const IS_SMALL: ::core::primitive::bool = {};
                    }}",
                    self.plan.has_small_engine()
                );
                "Finder".to_owned()
            }
            Linking::Shared => format!(
                "{e}::search::shared::Shared {{ rules: {rules}, scan: {} }}",
                optional(self.plan.filter().map(|_| "SCAN"))
            ),
        };
        format!(
            "{e}::search::searcher::Searcher {{ search: &{search}, groups: {groups},
                min_len: {min_len}, max_len: {max_len:#x}, whole: {whole} }}"
        )
    }

    fn finder(&mut self) -> String {
        let (e, plan) = (self.engine, self.plan);
        match &plan.strategy {
            Strategy::Literal(bytes, filter) => {
                format!(
                    "&{e}::search::literal::Literal {{ bytes: {}, scan: {} }}",
                    self.table(bytes),
                    self.scan(filter)
                )
            }
            Strategy::OneOf(bytes, filter) => {
                format!(
                    "&{e}::search::one_of::OneOf {{ bytes: *{}, scan: {} }}",
                    self.table(bytes),
                    self.scan(filter)
                )
            }
            Strategy::FromEnd(reversed) => {
                format!("&{e}::search::start::FromEnd({})", self.reversed(reversed))
            }
            Strategy::Dfa(dfa, ..) if plan.is_anchored_walk() => {
                let dfa = self.dfa("forwards", dfa);
                format!("&{e}::search::anchored::Anchored {{ alphabet: ALPHABET, dfa: {dfa} }}")
            }
            Strategy::Dfa(dfa, filter, start) => {
                let after_match = dfa.first(Role::Plain);
                let prefix = plan.prefix.as_ref().map(|(bytes, state)| {
                    format!(
                        "{e}::search::forwards::Prefix {{ bytes: {}, state: {state} }}",
                        self.table(bytes)
                    )
                });
                let careful = plan.is_endless().then(|| {
                    format!(
                        "{e}::search::forwards::Careful {{ after_match: {after_match}, scratch: {}, find: {e}::search::careful::find }}",
                        self.scratch("u32", 2 * after_match),
                    )
                });
                format!(
                    "&{e}::search::forwards::Forwards {{ alphabet: ALPHABET, dfa: {}, filter: {}, loops: {}, prefix: {}, sure: {}, start: {}, careful: {} }}",
                    self.dfa("forwards", dfa),
                    self.filter(filter),
                    self.loops(dfa),
                    optional(prefix),
                    self.table(&dfa.sure()),
                    self.start(start),
                    optional(careful),
                )
            }
            Strategy::Nfa(filter, start) => {
                let simulation = format!(
                    "{e}::search::simulation::Simulation {{ nfa: {}, filter: {}, start: {}, endless: {} }}",
                    self.nfa("PROGRAM", plan.listing()),
                    self.filter(filter),
                    self.start(start),
                    plan.is_endless(),
                );
                self.cached("FORWARDS", "finder::Find", &simulation, plan.listing())
            }
        }
    }

    fn start(&mut self, start: &Start) -> String {
        let variant = match start {
            Start::Zero => "Zero".to_owned(),
            Start::Length(length) => format!("Length({length})"),
            Start::Noted => "Noted".to_owned(),
            Start::Backwards(reversed) => format!("Backwards({})", self.reversed(reversed)),
        };
        format!("{}::search::start::Start::{variant}", self.engine)
    }

    fn reversed(&mut self, reversed: &Reversed) -> String {
        match reversed {
            Reversed::Dfa(dfa) => {
                let dfa = self.dfa("backwards", dfa);
                format!(
                    "&{}::search::backwards::Backwards {{ alphabet: ALPHABET, dfa: {dfa} }}",
                    self.engine
                )
            }
            Reversed::Nfa(listing) => {
                self.program("REVERSED", listing);
                self.cached("BACKWARDS", "start::RunBack", &self.nfa("REVERSED", listing), listing)
            }
        }
    }

    fn program(&mut self, name: &str, listing: &Listing) {
        let (e, Listing { joins, set_bytes, looks, threads, depth, .. }) = (self.engine, listing);
        put!(
            self.items,
            "const {name}: &{e}::search::program::Program<'static> = &{e}::search::program::Program {{
                code: {}, joins: {joins}, sets: {}, set_bytes: {set_bytes}, looks: &{looks:?},
                threads: {threads}, depth: {depth} }};",
            self.table(&listing.code),
            self.table(&listing.sets),
        );
    }

    fn nfa(&self, program: &str, listing: &Listing) -> String {
        format!(
            "{}::search::simulation::Nfa {{ alphabet: ALPHABET, program: {program}, anchored: {}, scratch: {} }}",
            self.engine,
            listing.anchored,
            self.scratch("u32", listing.thread_words()),
        )
    }

    fn scratch(&self, word: &str, words: usize) -> String {
        format!("{}::search::scratch::on_stack::<::core::primitive::{word}, {words}>", self.engine)
    }

    /// A reference to `engine`, behind a cache on the targets that are to have one.
    fn cached(&mut self, name: &str, job: &str, engine: &str, listing: &Listing) -> String {
        const WORD: &str = "::core::sync::atomic::AtomicU32";
        let (e, words) = (self.engine, self.plan.cache_words(listing));
        if words == 0 {
            return format!("&{engine}");
        }
        let hosted = if self.plan.cache.is_some() {
            ""
        } else {
            ", any(unix, windows, target_family = \"wasm\"), not(target_os = \"espidf\")"
        };
        let wanted = format!("all(target_has_atomic = \"32\"{hosted})");
        put!(
            self.items,
            "#[cfg({wanted})]
            const {name}: &dyn {e}::search::{job} = &{e}::search::lazy::Lazy {{
                engine: {engine},
                storage: {e}::search::cache::Storage::Static(|| {{
                    static CACHE: [{WORD}; {words}] = [const {{ {WORD}::new(0) }}; {words}];
                    &CACHE
                }}),
            }};
            #[cfg(not({wanted}))]
            const {name}: &dyn {e}::search::{job} = &{engine};"
        );
        name.to_owned()
    }

    fn groups(&self, tags: &Tags) -> String {
        let e = self.engine;
        match tags {
            Tags::Offsets(offsets) => format!("&{e}::search::offsets::Offsets(&{offsets:?})"),
            Tags::Dfa(dfa) => format!(
                "&{e}::search::tagged::Tagged::<_, {}, {}> {{ alphabet: ALPHABET, cells: {}, action_bits: {}, actions: {},
                    starts: {:?}, results: {:?}, lists: {} }}",
                dfa.registers,
                dfa.width,
                self.table(&dfa.cells),
                dfa.action_bits,
                self.table(&dfa.actions),
                dfa.starts,
                dfa.results,
                self.table(&dfa.lists),
            ),
            Tags::Nfa { per_pass } => {
                let listing = self.plan.listing();
                let words = listing.pike_words(*per_pass);
                let pike = format!(
                    "{e}::search::pike::Pike {{ alphabet: ALPHABET, program: PROGRAM, threads: {},
                        tags_per_pass: {per_pass}, scratch: {}, words: {words} }}",
                    listing.anchored_threads,
                    self.scratch("usize", words),
                );
                match &listing.firsts {
                    Some(firsts) => format!(
                        "&{e}::search::backtrack::Backtrack {{ pike: {pike}, firsts: {} }}",
                        self.table(firsts)
                    ),
                    None => format!("&{pike}"),
                }
            }
        }
    }

    fn loops(&mut self, dfa: &SearchDfa) -> String {
        let (e, scale) = (self.engine, self.rows(dfa.reports.len()).scale());
        // Without vectors, only a mask is quicker than the DFA.
        let pays =
            |state: &&(usize, Probe)| self.backend == Backend::Auto || state.1.test == Test::Mask;
        let one = |&(state, probe): &(usize, Probe)| {
            format!(
                "{e}::search::forwards::Loop {{ rank: {}, exits: &{} }},",
                state * scale,
                self.scanner(&Scan::Probes(vec![probe], Vec::new()))
            )
        };
        let loops = self.plan.loops.iter().filter(pays).map(one).joined("");
        if loops.is_empty() {
            return "&[]".to_owned();
        }
        put!(self.items, "const LOOPS: &[{e}::search::forwards::Loop<'static>] = &[{loops}];");
        "LOOPS".to_owned()
    }
}

/// The parts that need no plan.
impl<P> Writer<'_, P> {
    fn table(&self, bytes: &[u8]) -> String {
        self.tables.table(bytes)
    }

    /// Shared code is compiled for each kind of row, and gains too little by the quickest to pay for it.
    fn rows(&self, states: usize) -> Rows {
        match Rows::for_states(states) {
            Rows::Shift if self.linking == Linking::Shared => Rows::Nibble,
            rows => rows,
        }
    }

    pub(super) fn dfa(&mut self, name: &str, dfa: &SearchDfa) -> String {
        let (e, states) = (self.engine, dfa.reports.len());
        let mut rows = self.rows(states);
        let moves = if self.backend == Backend::Match && states <= MOST_MATCHED_STATES {
            rows = Rows::Table;
            self.items += &as_match(name, &dfa.columns);
            format!("{e}::rows::function::Function({name})")
        } else {
            let cells = self.table(&rows.encode_all(&dfa.columns));
            match rows {
                Rows::Shift => format!("{e}::rows::shift::Shift({cells})"),
                Rows::Nibble => format!("{e}::rows::nibble::Nibble({cells})"),
                Rows::Table => format!(
                    "{e}::rows::table::Table::<{}> {{ cells: {cells}, states: {states} }}",
                    Rows::width(states)
                ),
            }
        };
        let [matched, plain, fresh, idle] = dfa.ranks(rows);
        format!(
            "{e}::search::dfa::Dfa {{ moves: {moves}, starts: {:?}, first_matched: {matched},
                first_plain: {plain}, first_fresh: {fresh}, first_idle: {idle}, at_edge: {} }}",
            dfa.starts,
            self.table(&dfa.at_edge()),
        )
    }

    pub(super) fn filter(&mut self, filter: &Option<Filter>) -> String {
        let Some(Filter { scan, lead, rivals, .. }) = filter else { return NONE.to_owned() };
        let (e, scan, rivals) = (self.engine, self.scan(scan), self.rivals(rivals));
        let mut lead = lead.iter().map(|stretch| self.stretch(stretch)).joined(", ");
        if lead.is_empty() {
            lead = "&[]".to_owned();
        } else {
            put!(self.items, "const LEAD: &[{e}::search::filter::Stretch] = &[{lead}];");
            lead = "LEAD".to_owned();
        }
        format!(
            "{SOME}({e}::search::filter::Filter {{ scan: {scan}, lead: {lead}, rivals: {rivals} }})"
        )
    }

    fn stretch(&self, Stretch { bytes, most }: &Stretch) -> String {
        let (e, bytes) = (self.engine, self.table(bytes));
        format!("{e}::search::filter::Stretch {{ bytes: *{bytes}, most: {most} }}")
    }

    fn rivals(&mut self, rivals: &Rivals) -> String {
        // Without vectors, no rival is quick enough.
        if self.backend != Backend::Auto || rivals.is_empty() {
            return NONE.to_owned();
        }
        let e = self.engine;
        let landmark = |(byte, lead): &(u8, Stretch)| {
            format!(
                "{e}::search::rivals::Landmark {{ scan: {e}::search::byte::Byte({byte}), lead: [{}] }}",
                self.stretch(lead)
            )
        };
        let landmarks = rivals.landmarks.iter().map(landmark).joined(", ");
        let start = optional(rivals.start.as_ref().map(|scan| format!("&{}", self.scanner(scan))));
        put!(
            self.items,
            "const RIVALS: &dyn {e}::search::filter::Contest =
                &{e}::search::rivals::Rivals::<{e}::search::byte::Byte, {}> {{
                    landmarks: [{landmarks}], start: {start}, far: {} }};",
            rivals.landmarks.len(),
            rivals.far
        );
        self.if_vectors(&optional(Some("RIVALS")), NONE)
    }

    /// Chosen as the program is compiled, so that a target without vectors links none of the first.
    fn if_vectors(&self, with: &str, without: &str) -> String {
        let exists = format!("{}::vector::dispatch::Native::EXISTS", self.engine);
        format!("const {{ if {exists} {{ {with} }} else {{ {without} }} }}")
    }

    fn scan(&mut self, scan: &Scan) -> String {
        // In a constant of its own, as arrays taken from literals cannot be promoted to `'static`.
        put!(
            self.items,
            "const SCAN: &dyn {}::search::filter::Scan = &{};",
            self.engine,
            self.scanner(scan)
        );
        "SCAN".to_owned()
    }

    fn scanner(&self, scan: &Scan) -> String {
        let e = self.engine;
        match scan {
            Scan::Probes(probes, outlines) if self.backend == Backend::Auto => format!(
                "{e}::search::vector_probes::VectorProbes {{ probes: {}, outlines: {} }}",
                self.probes(probes),
                match outlines.is_empty() {
                    true => "&[]".to_owned(),
                    false => self.if_vectors(&(self.table(outlines) + ".as_slice()"), "&[]"),
                },
            ),
            Scan::Probes(probes, _) => self.probes(probes),
            Scan::Run { length, low, high } => {
                let (low, high) = (self.table(low), self.table(high));
                let run = format!(
                    "{e}::search::run::Run {{ length: {length}, low: *{low}, high: *{high} }}"
                );
                match self.backend {
                    Backend::Auto => format!("{e}::search::vector_run::VectorRun({run})"),
                    _ => run,
                }
            }
            Scan::Pairs(table) => format!("{e}::search::pairs::Pairs({})", self.table(table)),
        }
    }

    fn probes(&self, probes: &[Probe]) -> String {
        let e = self.engine;
        let one = |Probe { offset, low, high, mask, value, .. }: &Probe| {
            let (low, high) = (self.table(low), self.table(high));
            format!(
                "{e}::search::probes::Probe {{ offset: {offset}, low: *{low}, high: *{high}, mask: {mask}, value: {value} }},"
            )
        };
        let [masks, lows, nibbles] = [Test::Mask, Test::LowNibble, Test::Nibbles].map(|test| {
            format!("[{}]", probes.iter().filter(|probe| probe.test == test).map(one).joined(""))
        });
        let reach = probes.iter().map(|probe| probe.offset).largest();
        format!(
            "{e}::search::probes::Probes {{ masks: {masks}, lows: {lows}, nibbles: {nibbles}, reach: {reach} }}"
        )
    }
}

/// The function from a state and a class to a state.
fn as_match(name: &str, columns: &[Vec<u32>]) -> String {
    let arms_of = |state: usize| {
        let moves = columns.iter().zip(0..).map(|(column, class)| (class, class, column[state]));
        arms(moves.filter(|target| target.2 != 0), |class| class.to_string())
    };
    let body = nested(&(0..columns[0].len()).map(arms_of).list(), "class", "", "0");
    format!("#[inline] fn {name}(state: usize, class: usize) -> usize {{ {body} }}\n")
}
