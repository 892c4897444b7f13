//! `dfa to-regex` and `dfa simplify`: an expression on the last line, and perhaps its working.

use dfa_cli::format::Content;
use regex_core::Expr;

use crate::args::Method;
use crate::failure::Result;
use crate::operand::Operand;
use crate::output;
use crate::working::{self, Table};

pub(super) fn to_regex(
    operand: &Operand,
    method: Method,
    order: Option<&str>,
    with_steps: bool,
) -> Result<()> {
    let method = match method {
        Method::Kleene => regex_core::Method::Kleene,
        Method::Arden => regex_core::Method::Arden,
        Method::Eliminate => regex_core::Method::Eliminate,
    };
    let machine = operand.machine()?;
    let order = order.map_or(Ok(Vec::new()), |text| super::order::read(text, &machine))?;
    let (expr, steps) = match with_steps {
        true => machine.to_expr_in_order_with_steps(method, &order)?,
        false => (machine.to_expr_in_order(method, &order)?, Vec::new()),
    };
    let working = match method {
        regex_core::Method::Kleene => {
            working::kleene(&steps, operand.syntax).iter().map(Table::text).collect()
        }
        _ => operand.syntax.steps(&steps),
    };
    print(&working, &operand.syntax.expr(&expr))
}

pub(super) fn simplify(operand: &Operand, with_steps: bool) -> Result<()> {
    let simplify = |expr: &Expr| match with_steps {
        true => expr.simplify_with_steps(),
        false => Ok((expr.simplify()?, Vec::new())),
    };
    let (expr, steps) = match &operand.content {
        Content::Expression(expr) => simplify(expr)?,
        Content::Automaton(machine) => simplify(&machine.to_expr(regex_core::Method::default())?)?,
    };
    // A spelling that the printer does not use, such as Σ or `(?i)`, can be shorter than any it does.
    let (result, typed) = (operand.syntax.expr(&expr), &operand.text);
    if operand.typed.is_some() && typed.chars().count() < result.chars().count() {
        return print("", typed);
    }
    print(&operand.syntax.steps(&steps), &result)
}

fn print(working: &str, result: &str) -> Result<()> {
    let gap = if working.is_empty() { "" } else { "\n" };
    output::print(&format!("{working}{gap}{result}\n"))
}
