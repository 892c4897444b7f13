//! A plan as a contender.

use std::cell::RefCell;

use common::model::{Contender, Model};
use regex_core::Options;
use regex_core::run::{Allowed, NONE, Planned, Progress, Searcher};

pub fn plan(pattern: &str, bytes: bool) -> Result<Planned, regex_core::Error> {
    let mut options = Options::default();
    options.bytes = bytes;
    Planned::new(pattern, &options, Allowed::ALL)
}

pub fn contender<'a>(
    name: &'static str,
    searcher: Searcher<'a>,
    tags: usize,
    model: Model,
) -> Contender<'a> {
    let tags = RefCell::new(vec![NONE; tags]);
    Contender::new(name, move |input| match model {
        Model::IsMatch => input.sum(input.bytes, |hay| searcher.earliest(hay, 0).is_some().into()),
        Model::Count | Model::Spans => input.sum(input.bytes, |hay| {
            let (mut progress, mut total) = (Progress::new(0), 0);
            while let Some((start, end)) = searcher.next(hay, &mut progress) {
                total += if model == Model::Count { 1 } else { end - start };
            }
            total
        }),
        Model::Captures => {
            let tags = &mut tags.borrow_mut()[..];
            input.sum(input.bytes, |hay| {
                let (mut progress, mut total) = (Progress::new(0), 0);
                while searcher.next_with_tags(hay, &mut progress, tags).is_some() {
                    total += 1 + tags.chunks(2).filter(|group| !group.contains(&NONE)).count();
                }
                total
            })
        }
    })
}
