//! Renders the part of Markdown that the manual is written in.
//!
//! That is headings, paragraphs, flat lists, tables, fenced code, code spans, links and emphasis. Images and
//! comments are left out. Any other text is shown as it stands, and never as HTML.

/// A function that returns where a link leads, or `None` to show only its words.
pub type Resolve = fn(&str) -> Option<String>;

pub fn render(text: &str, resolve: Resolve) -> String {
    let mut html = String::new();
    let mut lines = text.lines().peekable();
    while let Some(line) = lines.next() {
        if line.trim().is_empty() || line.starts_with("<!--") || line.starts_with("![") {
            continue;
        }
        if line.starts_with("```") {
            let code: Vec<&str> = lines.by_ref().take_while(|line| *line != "```").collect();
            html += &format!("<pre>{}</pre>", escape(&code.join("\n")));
            continue;
        }
        if let Some((marks, title)) = line.split_once(' ').filter(|_| line.starts_with('#')) {
            let (level, words) = (marks.len(), inline(title, resolve));
            html += &format!("<h{level} id=\"{}\">{words}</h{level}>", anchor(title));
            continue;
        }
        let mut block = vec![line];
        while let Some(line) = lines.next_if(|line| !line.is_empty() && !line.starts_with("```")) {
            block.push(line);
        }
        html += &match item(line) {
            Some((tag, _)) => list(tag, &block, resolve),
            None if line.starts_with('|') => table(&block, resolve),
            None => format!("<p>{}</p>", inline(&block.join(" "), resolve)),
        };
    }
    html
}

/// Returns the tag of the list and the item's text, if a line begins an item.
fn item(line: &str) -> Option<(&'static str, &str)> {
    let (mark, text) = line.split_once(' ')?;
    let is_number = mark.strip_suffix('.').is_some_and(|digits| digits.parse::<u8>().is_ok());
    (mark == "-").then_some(("ul", text)).or(is_number.then_some(("ol", text)))
}

fn list(tag: &str, lines: &[&str], resolve: Resolve) -> String {
    let mut items: Vec<String> = Vec::new();
    for line in lines {
        match (item(line), items.last_mut()) {
            (None, Some(last)) => *last += &format!(" {}", line.trim()),
            (begun, _) => items.extend(begun.map(|(_, text)| text.to_owned())),
        }
    }
    let items: Vec<String> = items.iter().map(|text| inline(text, resolve)).collect();
    format!("<{tag}><li>{}</li></{tag}>", items.join("</li><li>"))
}

/// Renders a table, in a box that a keyboard can scroll on a narrow screen.
fn table(lines: &[&str], resolve: Resolve) -> String {
    let row = |line: &str, tag: &str| {
        // An escaped bar is part of its cell, so NUL stands in for it while the row is split.
        let line = line.replace("\\|", "\0");
        let cells = line.trim().strip_prefix('|').unwrap_or_default().split_terminator('|');
        let cells: Vec<String> =
            cells.map(|cell| inline(&cell.trim().replace('\0', "|"), resolve)).collect();
        format!("<tr><{tag}>{}</{tag}></tr>", cells.join(&format!("</{tag}><{tag}>")))
    };
    let head = row(lines.first().copied().unwrap_or_default(), "th");
    let body: String = lines.iter().skip(2).map(|line| row(line, "td")).collect();
    format!("<div tabindex=\"0\"><table><thead>{head}</thead><tbody>{body}</tbody></table></div>")
}

fn inline(text: &str, resolve: Resolve) -> String {
    let (mut html, mut rest) = (String::new(), text);
    while let Some(next) = rest.chars().next() {
        let plain = || {
            let (character, after) = rest.split_at(next.len_utf8());
            (escape(character), after)
        };
        let (piece, after) = span(rest, resolve).unwrap_or_else(plain);
        html += &piece;
        rest = after;
    }
    html
}

/// Renders the code, link or emphasis with which a text begins, and returns it with the text after it.
fn span(text: &str, resolve: Resolve) -> Option<(String, &str)> {
    let between = |open: &str, close: &str| text.strip_prefix(open)?.split_once(close);
    if let Some((code, rest)) = between("`", "`") {
        return Some((format!("<code>{}</code>", escape(code)), rest));
    }
    for (mark, tag) in [("**", "strong"), ("*", "em")] {
        if let Some((words, rest)) = between(mark, mark) {
            return Some((format!("<{tag}>{}</{tag}>", inline(words, resolve)), rest));
        }
    }
    let (words, rest) = between("[", "]")?;
    let (target, rest) = rest.strip_prefix('(')?.split_once(')')?;
    let words = inline(words, resolve);
    let link = resolve(target)
        .map(|href| format!("<a href=\"{}\" rel=\"noreferrer\">{words}</a>", escape(&href)));
    Some((link.unwrap_or(words), rest))
}

/// Returns the id that GitHub gives a heading, which is what the manual's links name.
fn anchor(title: &str) -> String {
    let kept = title.chars().filter(|c| c.is_alphanumeric() || " -_".contains(*c));
    kept.collect::<String>().to_lowercase().replace(' ', "-")
}

fn escape(text: &str) -> String {
    text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;").replace('"', "&quot;")
}
