//! The part of markup that is LaTeX: `tabular` and `array`, and the commands found in their cells.

/// Commands, what they stand for, and how many arguments go with them. Later arguments are text.
const COMMANDS: [(&str, &str, usize); 17] = [
    ("to rightarrow Rightarrow longrightarrow Longrightarrow mapsto textrightarrow", "→", 0),
    ("triangleright rhd", "→", 0),
    ("gets leftarrow Leftarrow longleftarrow textleftarrow", "←", 0),
    ("leftrightarrow Leftrightarrow rightleftarrows leftrightarrows", "↔", 0),
    ("ast star bigstar textasteriskcentered", "*", 0),
    ("emptyset varnothing empty phi varphi Phi", "∅", 0),
    ("epsilon varepsilon lambda Lambda", "ε", 0),
    ("delta Delta", "δ", 0),
    ("Sigma", "Σ", 0),
    ("in", "∈", 0),
    ("prime", "'", 0),
    ("checkmark", "✓", 0),
    ("backslash textbackslash setminus", "/", 0),
    (
        "text textbf textit texttt textrm textsf emph mathbf mathit mathrm mathtt mathsf mathcal \
         boldsymbol bm bf it tt rm mbox underline ensuremath displaystyle left right quad qquad \
         hline toprule midrule bottomrule centering small large noindent diagbox backslashbox",
        "",
        0,
    ),
    (
        "end cline cmidrule caption label phantom hphantom hspace vspace color textcolor \
         rowcolor cellcolor documentclass usepackage",
        "",
        1,
    ),
    ("multicolumn multirow renewcommand setlength", "", 2),
    ("begin", "", 3),
];

/// Whether `text` is the source of a table, with or without its environment.
pub(super) fn is_table(text: &str) -> bool {
    let begins = |line: &str| {
        line.trim_start_matches([' ', '\t', '$'])
            .trim_start_matches("\\[")
            .trim_start()
            .starts_with("\\begin{")
    };
    let is_row = |line: &&str| {
        line.contains('&')
            && line.trim_end().trim_end_matches("\\hline").trim_end().ends_with("\\\\")
    };
    // One such line may be a header with the symbols `&` and `\`, but no row under it has `&` bare.
    let has_cells = |line: &str| line.contains('&') && !line.contains('"');
    text.lines().any(begins)
        || (text.lines().any(|line| is_row(&line))
            && text.lines().filter(|line| has_cells(line)).count() > 1)
}

/// The rows with their line numbers, as plain text with tabs between cells.
pub(super) fn rows(text: &str) -> Vec<(usize, String)> {
    let (mut rows, mut open) = (Vec::<(usize, String)>::new(), false);
    for (number, line) in (1..).zip(text.lines()) {
        let comment = line.match_indices('%').find(|&(at, _)| !line[..at].ends_with('\\'));
        let line = comment.map_or(line, |(at, _)| &line[..at]).replace('\t', " ");
        for (place, source) in line.split("\\\\").enumerate() {
            // `\\[2pt]` is a row's end with a gap.
            let gap =
                source.strip_prefix('[').filter(|_| place > 0).and_then(|s| s.split_once(']'));
            let row = plain(gap.map_or(source, |(_, after)| after));
            match rows.last_mut().filter(|_| open && place == 0) {
                Some((_, begun)) => *begun += &row,
                None if row.trim_matches(' ').is_empty() => {}
                None => rows.push((number, row)),
            }
            open = source.trim_end().ends_with('&');
        }
    }
    rows
}

/// `source` as it is printed, with a tab for `&`. Unknown commands stay.
pub(super) fn plain(mut source: &str) -> String {
    let mut text = String::new();
    loop {
        if let Some((meaning, after)) = word(source) {
            text += meaning;
            source = after;
            continue;
        }
        let mut rest = source.chars();
        match rest.next() {
            None => return text,
            Some('$' | '{' | '}' | '_' | '^') => {}
            Some('~') => text.push(' '),
            Some('&') => text.push('\t'),
            Some('\\') => match rest.next() {
                None | Some('(' | ')' | '[' | ']' | '!') => {}
                Some(',' | ';' | ':' | ' ') => text.push(' '),
                Some(other) if other.is_alphabetic() || other == '#' => text.extend(['\\', other]),
                Some(other) => text.push(other),
            },
            Some(other) => text.push(other),
        }
        source = rest.as_str();
    }
}

/// The known command at the head of `text`, outside any formula, with its text; and the rest.
pub(super) fn command(text: &str) -> Option<(String, &str)> {
    if let Some((formula, after)) =
        text.starts_with("{\\displaystyle").then(|| group(text)).flatten()
    {
        return Some((plain(formula).trim().to_owned(), after));
    }
    let (meaning, after) = word(text)?;
    Some(match group(after).filter(|_| meaning.is_empty()) {
        Some((argument, after)) => (plain(argument), after),
        None => (meaning.to_owned(), after),
    })
}

/// What the known command at the head of `text` stands for, and what follows it.
fn word(text: &str) -> Option<(&'static str, &str)> {
    let rest = text.strip_prefix('\\')?;
    let end = rest.find(|c: char| !c.is_ascii_alphabetic()).unwrap_or(rest.len());
    let (name, mut rest) = rest.split_at(end);
    let &(_, meaning, arguments) =
        COMMANDS.iter().find(|command| command.0.split(' ').any(|known| known == name))?;
    for _ in 0..arguments {
        let option = rest.strip_prefix(['[', '(']).and_then(|inside| {
            let (at, _) = inside.char_indices().take(20).find(|(_, c)| "])".contains(*c))?;
            Some(&inside[at + 1..])
        });
        rest = option.unwrap_or(rest);
        rest = group(rest).map_or(rest, |(_, after)| after);
    }
    Some((meaning, rest))
}

/// The inside of the group at the head of `text`, and what follows it.
fn group(text: &str) -> Option<(&str, &str)> {
    /// How far its end is looked for, which keeps the work linear.
    const MAX_GROUP: usize = 400;
    let (rest, mut depth) = (text.strip_prefix('{')?, 1);
    let (at, _) = rest.char_indices().take(MAX_GROUP).find(|&(_, symbol)| {
        depth += i32::from(symbol == '{') - i32::from(symbol == '}');
        depth == 0
    })?;
    Some((&rest[..at], &rest[at + 1..]))
}
