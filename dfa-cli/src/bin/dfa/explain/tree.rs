//! Draws an expression tree as SVG: leaves side by side, each operator centred over its operands.

use regex_core::Expr;
use unicode_width::UnicodeWidthStr;

use super::html::escape;
use super::too_large;
use crate::failure::Result;
use crate::notation;

const MOST_NODES: usize = 300;
const LEVEL: usize = 54;
const HEIGHT: usize = 32;
const GAP: usize = 16;
/// The width of a column of text.
const COLUMN: usize = 10;

pub(super) fn svg(expr: &Expr) -> Result<String> {
    let mut drawing = Drawing::default();
    drawing.place(expr, 0)?;
    let Drawing { lines, nodes, right, depth, .. } = drawing;
    Ok(format!(
        "<svg class=\"tree\" role=\"img\" aria-label=\"expression tree\" viewBox=\"0 0 {} {}\">\n\
         {lines}{nodes}</svg>",
        right + GAP,
        middle(depth) + HEIGHT / 2 + 2
    ))
}

fn middle(depth: usize) -> usize {
    depth * LEVEL + HEIGHT / 2 + 2
}

#[derive(Default)]
struct Drawing {
    lines: String,
    nodes: String,
    count: usize,
    /// The right edge and the lowest level of what has been drawn.
    right: usize,
    depth: usize,
}

impl Drawing {
    /// Draws `expr` to the right of everything so far, and returns the x of its root.
    fn place(&mut self, expr: &Expr, depth: usize) -> Result<usize> {
        self.count += 1;
        if self.count > MOST_NODES {
            return Err(too_large(MOST_NODES, "nodes"));
        }
        let (label, operands) = parts(expr);
        let width = HEIGHT.max(label.width() * COLUMN + GAP);
        let leftmost = self.right + GAP + width / 2;
        let below = operands.iter().map(|operand| self.place(operand, depth + 1));
        let below = below.collect::<Result<Vec<_>>>()?;
        let centre = below.first().zip(below.last()).map(|(first, last)| (first + last) / 2);
        let (x, y) = (centre.unwrap_or(0).max(leftmost), middle(depth));
        self.right = self.right.max(x + width / 2);
        self.depth = self.depth.max(depth);

        for to in below {
            let lower = y + LEVEL;
            self.lines += &format!("<line x1=\"{x}\" y1=\"{y}\" x2=\"{to}\" y2=\"{lower}\"/>\n");
        }
        self.nodes += &format!(
            "<g class=\"{}\"><rect x=\"{}\" y=\"{}\" width=\"{width}\" height=\"{HEIGHT}\" rx=\"8\"/>\
             <text x=\"{x}\" y=\"{y}\">{}</text></g>\n",
            if operands.is_empty() { "leaf" } else { "operator" },
            x - width / 2,
            y - HEIGHT / 2,
            escape(&label)
        );
        Ok(x)
    }
}

/// The label of a node, and its operands.
fn parts(expr: &Expr) -> (String, &[Expr]) {
    match expr {
        Expr::Symbol(set) => (notation::symbols(set), &[]),
        Expr::Union(operands) => ("union".to_owned(), operands),
        Expr::Concat(operands) => ("concat".to_owned(), operands),
        Expr::Group(number, body) => (format!("group {number}"), std::slice::from_ref(body)),
        Expr::Repeat { body, min, max, .. } => {
            let label = match (*min, *max) {
                (0, None) => "star".to_owned(),
                (0, Some(1)) => "optional".to_owned(),
                (min, None) => format!("{min} or more"),
                (min, Some(max)) if min == max => format!("{min} times"),
                (min, Some(max)) => format!("{min} to {max}"),
            };
            (label, std::slice::from_ref(body))
        }
        Expr::Look(_) => (expr.to_regex_syntax(), &[]),
        leaf => (leaf.to_string(), &[]),
    }
}
