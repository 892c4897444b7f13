//! The code of `dfa!`: a readable `match`, and the tuned forms that follow it.

mod bytes;
mod class_lookup;
mod docs;
mod meeting;
mod plan;
mod readable;
mod run;
mod tables;
mod tuned;

use super::item::{Code, Item, Parts};
use super::text::{integer_for, put};
use crate::Dfa;
use plan::{Plan, Symbols};

/// The source of a unit struct with every method of `dfa!`, for the language of `dfa`.
pub fn machine(dfa: &Dfa, item: &Item) -> Code {
    let dfa = &dfa.minimize();
    let plan = Plan::new(dfa, item.backend);
    let parts = Parts {
        docs: docs::describe(dfa, &item.pattern),
        module: module(dfa, &plan) + &certainty(dfa, item),
        exports: &["Run"],
        yielding: &[],
        parameters: if plan.symbols == Symbols::Chars { &["input", "run"] } else { &["input"] },
        impls: methods(dfa, &plan, item) + &runtime_traits(item),
    };
    Code::new(item, parts)
}

fn module(dfa: &Dfa, plan: &Plan) -> String {
    let mut out = match &plan.tuned {
        Some(tuned) if !plan.readable => tuned::definition(dfa, plan.symbols, tuned),
        _ => readable::definition(dfa, plan.symbols),
    };
    let states = plan.tuned.as_ref().map_or(dfa.state_count() + 1, |tuned| tuned.bytes.states);
    put!(out, "const DEAD: State = {};", dfa.state_count());
    put!(out, "type State = {};", integer_for(states));
    // The caller may have switched the prelude off.
    put!(out, "use ::core::prelude::v1::*;");
    let faster = plan.tuned.as_ref().map(|tuned| tuned::step(plan.symbols, tuned));
    out += &readable::loops(plan.symbols, faster.as_deref());
    out += &run::definition(dfa, plan);
    match &plan.tuned {
        Some(tuned) => out += &tuned::emit(dfa, plan, tuned),
        None if plan.symbols == Symbols::Chars
            && class_lookup::is_intricate(&dfa.table.classes) =>
        {
            out += &class_lookup::as_match(&dfa.table.classes);
        }
        None => {}
    }
    out
}

fn methods(dfa: &Dfa, plan: &Plan, item: &Item) -> String {
    let (name, pattern, m) = (&item.name, &item.pattern, item.module());
    let states = dfa.state_count();
    let accepts = |bytes: &str| match plan.tuned {
        Some(_) => format!("{m}::accepts({bytes})"),
        None => format!("{m}::is_final({m}::steps({m}::START, {bytes}))"),
    };
    let accepts_text = accepts("input.as_bytes()");
    let accepts_bytes = match plan.symbols {
        Symbols::Bytes => accepts("input"),
        Symbols::Chars => {
            "let mut run = self.run(); run.feed(input); run.is_accepting()".to_owned()
        }
    };
    format!(
        "use ::core::primitive::{{bool, str, u8, usize}};
        impl {name} {{
            /// Whether the whole of `input` is in the language.
            #[inline]
            pub fn accepts(&self, input: &str) -> bool {{ {accepts_text} }}
            /// Whether the whole of `input` is in the language.
            #[inline]
            pub fn accepts_bytes(&self, input: &[u8]) -> bool {{ {accepts_bytes} }}
            /// Like `accepts`, and usable in constants.
            pub const fn accepts_const(&self, input: &str) -> bool {{
                {m}::is_final({m}::steps({m}::START, input.as_bytes()))
            }}
            /// The length in bytes of the longest prefix that is in the language.
            pub fn longest_prefix(&self, input: &str) -> ::core::option::Option<usize> {{
                {m}::longest_prefix(input.as_bytes())
            }}
            /// The machine at its start, for input that comes in pieces.
            pub const fn run(&self) -> {m}::Run {{ {m}::NEW_RUN }}
            /// The states of the minimal DFA, not counting the dead one.
            pub const fn state_count(&self) -> usize {{ {states} }}
            /// The source text.
            pub const fn pattern(&self) -> &'static str {{ {pattern:?} }}
        }}\n"
    )
}

/// `is_certain`, for `regex-runtime`. A minimal DFA has at most one state from which all byte
/// strings are accepted: it is final, and every byte leads back to it.
fn certainty(dfa: &Dfa, item: &Item) -> String {
    if !item.runtime {
        return String::new();
    }
    let certain = dfa.states().find(|&state| {
        let loops = dfa.table.row(state.0).iter().all(|&to| to == state.0);
        dfa.reads_bytes() && dfa.is_accepting(state) && loops
    });
    match certain {
        Some(state) => format!("pub fn is_certain(run: &Run) -> bool {{ run.0 == {} }}\n", state.0),
        None => "pub fn is_certain(_: &Run) -> bool { false }\n".to_owned(),
    }
}

/// The traits of `regex-runtime`, if asked for. They forward to the inherent methods.
fn runtime_traits(item: &Item) -> String {
    if !item.runtime {
        return String::new();
    }
    let (name, m, runtime) = (&item.name, item.module(), &item.runtime_path);
    format!(
        "impl {runtime}::Machine for {name} {{
            type Run = {m}::Run;
            #[inline] fn accepts(&self, input: &str) -> bool {{ Self::accepts(self, input) }}
            #[inline] fn accepts_bytes(&self, input: &[u8]) -> bool {{ Self::accepts_bytes(self, input) }}
            fn longest_prefix(&self, input: &str) -> ::core::option::Option<usize> {{
                Self::longest_prefix(self, input)
            }}
            fn state_count(&self) -> usize {{ Self::state_count(self) }}
            fn pattern(&self) -> &'static str {{ Self::pattern(self) }}
            fn run(&self) -> {m}::Run {{ Self::run(self) }}
            fn with_run(&self, input: &mut dyn ::core::ops::FnMut(&mut dyn {runtime}::Run)) {{
                input(&mut Self::run(self));
            }}
        }}
        impl {runtime}::Run for {m}::Run {{
            fn feed(&mut self, input: &[u8]) {{ Self::feed(self, input); }}
            fn is_accepting(&self) -> bool {{ Self::is_accepting(self) }}
            fn is_dead(&self) -> bool {{ Self::is_dead(self) }}
            fn is_certain(&self) -> bool {{ {m}::is_certain(self) }}
        }}\n"
    )
}
