//! Kleene's construction, as a table for each k.

use regex_core::{Expr, Step};

use super::Table;
use crate::notation::Syntax;

/// `steps` are those of Kleene's method, whose length is limited already.
pub(crate) fn kleene(steps: &[Step], syntax: Syntax) -> Vec<Table> {
    let table = |step: &Step| {
        let substituted = step.equations.iter().any(|cell| cell.substituted.is_some());
        let headings: &[_] = if substituted { &["cell", "substituted", "simplified"] } else { &[] };
        let mut table = Table::new(&step.title, headings);
        for cell in &step.equations {
            let formula = cell.substituted.iter().map(|cells| formula(cells, syntax));
            let simplified = cell.right.iter().map(|(_, expr)| syntax.expr(expr));
            let forms = formula.chain(simplified).map(|form| format!("= {form}"));
            table.rows.push([cell.left.clone()].into_iter().chain(forms).collect());
        }
        table
    };
    steps.iter().map(table).collect()
}

/// P + QR*S with its four parts kept apart, which printing it as one expression would not do.
fn formula(cells: &[Expr; 4], syntax: Syntax) -> String {
    let [p, q, r, s] = cells.each_ref().map(|cell| syntax.expr(cell));
    let [q, r, s] =
        [q, r, s].map(|text| if text.chars().count() == 1 { text } else { format!("({text})") });
    match syntax {
        Syntax::Textbook => format!("{p} + {q}{r}*{s}"),
        Syntax::Regex => format!("{p}|{q}{r}*{s}"),
    }
}
