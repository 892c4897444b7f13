//! Writes the filter that runs ahead of a search.

use crate::codegen::Backend;
use crate::codegen::kernel::{X86, kernel, splice, x86_module};
use crate::codegen::text::{byte_string, put};
use crate::search::filter::{Filter, Probe};

pub(super) fn emit(filter: Option<&Filter>, backend: Backend) -> String {
    let (mut out, portable, twin) = match filter {
        None => return splice(kernel!("search/unfiltered")),
        Some(Filter::Probes(all)) => (probes(all), kernel!("search/probes"), kernel!("x86/probes")),
        Some(Filter::Run { length, low, high }) => {
            let mut out = format!("const RUN: usize = {length};\n");
            put!(out, "const RUN_LOW: [u8; 16] = *{};", byte_string(low));
            put!(out, "const RUN_HIGH: [u8; 16] = *{};", byte_string(high));
            (out, kernel!("search/runs"), kernel!("x86/runs"))
        }
    };
    put!(out, "#[inline(always)] fn fastest_candidate(hay: &[u8], at: usize) -> Option<usize> {{");
    if backend == Backend::Auto {
        put!(out, "{X86} if let Some(found) = x86::try_candidate(hay, at) {{ return found; }}");
    }
    put!(out, "candidate(hay, at) }}");
    if backend == Backend::Auto {
        out += &x86_module(&[kernel!("x86/cpu"), kernel!("x86/nibbles"), twin]);
    }
    out + &splice(portable) + &splice(kernel!("search/filter"))
}

fn probes(probes: &[Probe]) -> String {
    let reach = probes.iter().map(|probe| probe.offset).max().unwrap_or(0);
    let mut out =
        format!("const REACH: usize = {reach};\nconst PROBES: [Probe; {}] = [\n", probes.len());
    for Probe { offset, low, high, mask, value, test } in probes {
        let (low, high) = (byte_string(low), byte_string(high));
        put!(
            out,
            "Probe {{ offset: {offset}, low: *{low}, high: *{high},
                mask: {mask}, value: {value}, test: Test::{test:?} }},"
        );
    }
    out + "];\n"
}
