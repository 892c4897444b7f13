//! Estimates what a pattern's classes will cost to expand, since `regex-syntax` does not count its
//! work: a named class has hundreds of ranges, and case folding visits every character of a range.

use regex_syntax::ast::{self, Ast, ClassSetItem};

use crate::limits::MAX_CLASS_WORK;

/// A visitor that stops at the class which passes the limit.
#[derive(Default)]
pub(super) struct ClassWork {
    steps: usize,
    may_fold_case: bool,
    open_brackets: usize,
}

impl ClassWork {
    fn add(
        &mut self,
        ranges: usize,
        folded_chars: usize,
        span: &ast::Span,
    ) -> Result<(), ast::Span> {
        self.steps += 8 * ranges * (1 + self.open_brackets);
        if self.may_fold_case {
            self.steps += folded_chars * self.open_brackets.max(1);
        }
        if self.steps > MAX_CLASS_WORK { Err(*span) } else { Ok(()) }
    }

    fn note(&mut self, flags: &ast::Flags) {
        self.may_fold_case |= flags.flag_state(ast::Flag::CaseInsensitive) == Some(true);
    }

    fn perl(&mut self, class: &ast::ClassPerl) -> Result<(), ast::Span> {
        let ranges = if class.kind == ast::ClassPerlKind::Word { 800 } else { 70 };
        let folded = if class.negated { EVERY_CHAR } else { 100 * ranges };
        self.add(ranges, if self.open_brackets > 0 { folded } else { 0 }, &class.span)
    }

    fn unicode(&mut self, class: &ast::ClassUnicode) -> Result<(), ast::Span> {
        self.add(800, EVERY_CHAR / 4, &class.span)
    }
}

const EVERY_CHAR: usize = char::MAX as usize;

impl ast::Visitor for ClassWork {
    type Output = ();
    type Err = ast::Span;

    fn finish(self) -> Result<(), ast::Span> {
        Ok(())
    }

    fn visit_pre(&mut self, ast: &Ast) -> Result<(), ast::Span> {
        match ast {
            Ast::Flags(set) => self.note(&set.flags),
            Ast::Group(group) => group.flags().into_iter().for_each(|flags| self.note(flags)),
            Ast::ClassPerl(class) => self.perl(class)?,
            Ast::ClassUnicode(class) => self.unicode(class)?,
            Ast::ClassBracketed(_) => self.open_brackets += 1,
            _ => {}
        }
        Ok(())
    }

    fn visit_post(&mut self, ast: &Ast) -> Result<(), ast::Span> {
        self.open_brackets -= usize::from(matches!(ast, Ast::ClassBracketed(_)));
        Ok(())
    }

    fn visit_class_set_item_pre(&mut self, item: &ClassSetItem) -> Result<(), ast::Span> {
        match item {
            ClassSetItem::Perl(class) => self.perl(class),
            ClassSetItem::Unicode(class) => self.unicode(class),
            ClassSetItem::Range(range) => {
                self.add(1, range.end.c as usize - range.start.c as usize, &range.span)
            }
            ClassSetItem::Bracketed(class) => {
                let folded = if class.negated { EVERY_CHAR } else { 0 };
                self.add(0, folded, &class.span)?;
                self.open_brackets += 1;
                Ok(())
            }
            // Each member is inserted into the sorted list of those before it.
            ClassSetItem::Union(members) => {
                self.add(members.items.len().pow(2) / 64, 0, &members.span)
            }
            _ => Ok(()),
        }
    }

    fn visit_class_set_item_post(&mut self, item: &ClassSetItem) -> Result<(), ast::Span> {
        self.open_brackets -= usize::from(matches!(item, ClassSetItem::Bracketed(_)));
        Ok(())
    }
}
