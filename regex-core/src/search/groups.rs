//! A pattern's groups, as it names them.

use std::convert::Infallible;

use regex_syntax::ast::{self, Ast, GroupKind};

use super::facts::certain_groups;
use crate::Expr;

pub(crate) struct Group {
    pub(crate) name: Option<String>,
    /// Whether it takes part in every match.
    pub(crate) certain: bool,
    /// Whether lowering has kept it. The `regex` crate knows only of those.
    pub(crate) kept: bool,
}

/// Groups 1 and up. They come from the text as written, because lowering drops one like `(a){0}`.
pub(super) fn of(ast: &Ast, expr: &Expr) -> Vec<Group> {
    let Ok(mut groups) = ast::visit(ast, Collector(Vec::new()));
    let mut certain = Vec::new();
    certain_groups(expr, &mut certain);
    for number in certain {
        groups[number as usize - 1].certain = true;
    }
    mark_kept(expr, &mut groups);
    groups
}

fn mark_kept(expr: &Expr, groups: &mut [Group]) {
    if let Expr::Group(number, _) = expr {
        groups[*number as usize - 1].kept = true;
    }
    expr.operands().iter().for_each(|operand| mark_kept(operand, groups));
}

/// The groups that the `regex` crate counts, without group 0.
pub(crate) fn counted(groups: &[Group]) -> &[Group] {
    &groups[..groups.iter().rposition(|group| group.kept).map_or(0, |last| last + 1)]
}

struct Collector(Vec<Group>);

impl ast::Visitor for Collector {
    type Output = Vec<Group>;
    type Err = Infallible;

    fn finish(self) -> Result<Vec<Group>, Infallible> {
        Ok(self.0)
    }

    fn visit_pre(&mut self, ast: &Ast) -> Result<(), Infallible> {
        if let Ast::Group(group) = ast {
            let name = match &group.kind {
                GroupKind::CaptureIndex(_) => None,
                GroupKind::CaptureName { name, .. } => Some(name.name.clone()),
                GroupKind::NonCapturing(_) => return Ok(()),
            };
            self.0.push(Group { name, certain: false, kept: false });
        }
        Ok(())
    }
}
