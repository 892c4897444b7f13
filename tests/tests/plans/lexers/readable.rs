//! What `backend = "match"` leads with. To accept a change, run this with `INSTA_UPDATE=always`.

use regex_core::codegen::{self, Backend, Item};

use super::{named, options, regex, skip, token};

#[test]
fn the_moves_and_the_outcomes_come_first() {
    let patterns = [skip(" +"), regex(r"if(?-u:\b)"), regex("[a-z]+"), token("<="), regex(r"#\pL")];
    let mut item = Item::new("Token", "");
    (item.backend, item.runtime) = (Backend::Match, true);
    let code = codegen::lexer(&item, None, &named(&patterns), &options(false)).unwrap();
    let mut file = syn::parse_file(&code.module).unwrap();
    let syn::Item::Mod(module) = file.items.remove(0) else { panic!("it is a module") };
    file.items = module.content.unwrap().1.into_iter().take(3).collect();
    insta::assert_snapshot!("five_rules", prettyplease::unparse(&file), "five rules");
}
