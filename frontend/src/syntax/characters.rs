//! Names and advice for characters that are no part of the language.

/// What the grammar should see in place of an illegal character.
pub enum Stand {
    Space,
    Token,
}

pub struct Illegal {
    pub name: String,
    pub help: Option<&'static str>,
    /// In bytes. A typographic quote takes along what it quotes.
    pub length: usize,
    pub stands_for: Stand,
}

const DOUBLE_QUOTES: [char; 6] = ['“', '”', '„', '‟', '«', '»'];
const SINGLE_QUOTES: [char; 5] = ['‘', '’', '‚', '‛', '´'];

/// Explains the illegal character at the start of `text`.
pub fn diagnose(text: &str) -> Illegal {
    let character = text.chars().next().expect("there is a character to explain");
    let code = format!("U+{:04X}", u32::from(character));
    let token = |name, help| Illegal { name, help, length: character.len_utf8(), stands_for: Stand::Token };
    let space = |name, help| Illegal { stands_for: Stand::Space, ..token(format!("{name} ({code})"), Some(help)) };
    let quote = |closers: &[char], plain, help| Illegal {
        length: quoted_length(text, closers, plain),
        ..token(format!("the typographic quote {character} ({code})"), Some(help))
    };
    match character {
        _ if DOUBLE_QUOTES.contains(&character) => quote(&DOUBLE_QUOTES, '"', "write a text between plain quotes: \""),
        _ if SINGLE_QUOTES.contains(&character) => {
            quote(&SINGLE_QUOTES, '\'', "write a character between plain quotes: '")
        }
        '\u{A0}' | '\u{2007}' | '\u{202F}' => space("a non-breaking space", "replace it with an ordinary space"),
        '\u{FEFF}' => space("a byte-order mark", "delete this invisible character"),
        '\u{AD}' | '\u{200B}'..='\u{200F}' | '\u{202A}'..='\u{202E}' | '\u{2060}'..='\u{2069}' => {
            space("an invisible formatting character", "delete it")
        }
        _ if character.is_whitespace() => space("a typographic space", "replace it with an ordinary space"),
        _ if character.is_control() => space("a control character", "delete it"),
        '\u{2010}'..='\u{2015}' | '−' => {
            token(format!("the typographic dash {character} ({code})"), Some("write a plain minus sign: -"))
        }
        _ if character.is_ascii() => token(format!("the character `{character}`"), operator_help(text)),
        _ => {
            let help = character.is_alphabetic().then_some("a name is made of ASCII letters, digits and `_`");
            token(format!("the character `{character}` ({code})"), help.or_else(|| operator_help(text)))
        }
    }
}

/// The length of `text` up to the quote that closes its first character, if that is near.
fn quoted_length(text: &str, closers: &[char], plain: char) -> usize {
    const LONGEST: usize = 200;
    let mut line = text.char_indices().take(LONGEST).take_while(|&(_, c)| c != '\n');
    let opener = line.next();
    let last = line.find(|&(_, c)| c == plain || closers.contains(&c)).or(opener);
    last.map_or(0, |(offset, c)| offset + c.len_utf8())
}

fn operator_help(text: &str) -> Option<&'static str> {
    const ADVICE: [(&str, &str); 9] = [
        ("!=", "inequality is written `#`"),
        ("≠", "inequality is written `#`"),
        ("≤", "write `<=`"),
        ("≥", "write `>=`"),
        ("…", "a range is written `..`"),
        ("!", "negation is written `NOT`"),
        ("~", "negation is written `NOT`"),
        ("%", "the remainder of a division is written `MOD`"),
        ("@", "the address of a variable is written `ADR(x)`"),
    ];
    ADVICE.iter().find(|(written, _)| text.starts_with(written)).map(|&(_, help)| help)
}

/// Advice for `line`, which starts with a quote that it does not close.
pub fn unclosed_literal_help(line: &str) -> Option<String> {
    if let Some(quote) = line.chars().find(|c| DOUBLE_QUOTES.contains(c) || SINGLE_QUOTES.contains(c)) {
        Some(format!("the typographic quote {quote} does not close it: write {}", &line[..1]))
    } else if line.contains("\\\"") || line.contains("\\'") {
        Some("a backslash takes the quote after it into the literal; a backslash itself is written `\\\\`".to_owned())
    } else {
        line.starts_with('"')
            .then(|| "close it with `\"`; to go on in the next line, join two texts with `&`".to_owned())
    }
}
