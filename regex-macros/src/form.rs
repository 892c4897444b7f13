//! The expression form and the item form, which differ only in what surrounds the generated code.

use proc_macro2::{Delimiter, Ident, Span, TokenStream, TokenTree};
use quote::{ToTokens, format_ident, quote, quote_spanned};
use regex_core::codegen::{Code, Item};
use syn::parse::{ParseStream, Parser};
use syn::punctuated::Punctuated;
use syn::{Attribute, Error, Path, Result, Token, Visibility};

/// What sets one macro apart from another.
pub(crate) struct Macro {
    /// The struct's name in the expression form.
    pub(crate) anonymous: &'static str,
    /// What follows a struct's name in the names of its companion types.
    pub(crate) companions: &'static [&'static str],
    /// Reads a pattern and its options, and generates the code.
    pub(crate) generate: fn(ParseStream, Item) -> Result<Code>,
}

pub(crate) fn expand(input: TokenStream, this: &Macro) -> TokenStream {
    let trees: Vec<TokenTree> = input.into_iter().collect();
    if !trees.iter().any(|tree| matches!(tree, TokenTree::Ident(word) if word == "struct")) {
        let name = Ident::new(this.anonymous, Span::call_site());
        let header = Header { attributes: vec![], visibility: Visibility::Inherited, name };
        return match generate(&header, trees.into_iter().collect(), this) {
            Ok(items) => {
                let name = header.name;
                quote!({ #items #name })
            }
            Err(error) => error.to_compile_error(),
        };
    }
    let is_semicolon = |tree: &TokenTree| matches!(tree, TokenTree::Punct(p) if p.as_char() == ';');
    let items = trees.split(is_semicolon).filter(|item| !item.is_empty());
    items.map(|item| expand_item(item.iter().cloned().collect(), this)).collect()
}

/// `#[attribute] pub struct Name`
struct Header {
    attributes: Vec<Attribute>,
    visibility: Visibility,
    name: Ident,
}

fn expand_item(item: TokenStream, this: &Macro) -> TokenStream {
    let shape = |error: Error| {
        let message = format!("{error}\nhelp: write each item as `struct Name = \"pattern\";`");
        Error::new(error.span(), message)
    };
    let header = |input: ParseStream| {
        let (attributes, visibility) = (input.call(Attribute::parse_outer)?, input.parse()?);
        input.parse::<Token![struct]>()?;
        let header = Header { attributes, visibility, name: input.parse()? };
        Ok((header, input.parse::<Token![=]>(), input.parse::<TokenStream>()?))
    };
    match header.parse2(item) {
        Ok((header, equals, arguments)) => equals
            .map_err(shape)
            .and_then(|_| generate(&header, arguments, this))
            .unwrap_or_else(|error| stand_in(&header, &error, this)),
        Err(error) => shape(error).to_compile_error(),
    }
}

fn generate(header: &Header, arguments: TokenStream, this: &Macro) -> Result<TokenStream> {
    let Header { attributes, visibility, name } = header;
    let mut item = Item::new(&name.to_string(), "");
    item.visibility = visibility.to_token_stream().to_string();
    let code = (|input: ParseStream| (this.generate)(input, item)).parse2(flatten(arguments))?;

    let has_docs = attributes.iter().any(|attribute| attribute.path().is_ident("doc"));
    let docs = has_docs.then_some("").into_iter().chain(code.docs().iter().map(String::as_str));
    let derives = Code::DERIVES.iter().filter(|name| !header.derives(name));
    let derives = derives.map(|name| Ident::new(name, Span::call_site()));
    let shared = header.shared_attributes();
    let lex = |item: &str| match item.parse::<proc_macro::TokenStream>().map(TokenStream::from) {
        // The compiler's lexer, not `proc_macro2`'s: this one is optimised.
        Ok(tokens) => Ok(quote!(#shared #tokens)),
        Err(error) => Err(Error::new(name.span(), error)),
    };
    let module = lex(code.module())?;
    let items = code.items().iter().map(|item| lex(item)).collect::<Result<Vec<_>>>()?;
    Ok(quote! {
        #module
        #(#attributes)*
        #(#[doc = #docs])*
        #[derive(#(#derives),*)]
        #visibility struct #name;
        #(#items)*
    })
}

/// The error stands where the item's type would. The compiler says nothing more about a value of
/// an erroneous type, so whatever is done with it, one mistake gives one error.
fn stand_in(header: &Header, error: &Error, this: &Macro) -> TokenStream {
    let Header { visibility, name, .. } = header;
    let (shared, message) = (header.shared_attributes(), error.to_string());
    let fault = quote_spanned!(error.span()=> ::core::compile_error! { #message });
    let name = format_ident!("{}", name, span = Span::call_site());
    let companions = this.companions.iter().map(|suffix| {
        let (suffix, lifetime) = suffix
            .split_once('<')
            .map_or((*suffix, None), |(suffix, _)| (suffix, Some(quote!(<'h>))));
        let companion = format_ident!("{name}{suffix}");
        quote!(#shared #visibility type #companion #lifetime = #name;)
    });
    quote! {
        #shared #visibility type #name = [(); #fault];
        #shared #visibility const #name: #name = [];
        #(#companions)*
    }
}

impl Header {
    /// The attributes that everything which goes with the struct needs.
    fn shared_attributes(&self) -> TokenStream {
        let shared = self.attributes.iter().map(|attribute| match attribute.path() {
            path if path.is_ident("cfg") => attribute.to_token_stream(),
            path if path.is_ident("deprecated") => quote!(#[allow(deprecated)]),
            _ => TokenStream::new(),
        });
        shared.collect()
    }

    /// Whether the caller derives this trait already.
    fn derives(&self, name: &str) -> bool {
        let lists = self.attributes.iter().filter(|attribute| attribute.path().is_ident("derive"));
        let parse = Punctuated::<Path, Token![,]>::parse_terminated;
        let mut paths = lists.filter_map(|list| list.parse_args_with(parse).ok()).flatten();
        paths.any(|path| path.segments.last().is_some_and(|last| last.ident == name))
    }
}

/// Replaces the invisible group around a `macro_rules!` fragment: by its token if it has just one,
/// and otherwise by parentheses, which keep its precedence.
pub(crate) fn flatten(tokens: TokenStream) -> TokenStream {
    let one = |tree| match tree {
        TokenTree::Group(group) if group.delimiter() == Delimiter::None => {
            let inner = flatten(group.stream());
            match inner.clone().into_iter().count() {
                1 => inner,
                _ => quote_spanned!(group.span()=> (#inner)),
            }
        }
        tree => tree.into(),
    };
    tokens.into_iter().map(one).collect()
}
