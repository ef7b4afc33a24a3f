//! The values of literals.

use std::ops::Range;

use super::SyntaxProblem;
use super::ast::Literal;
use crate::source::Charset;

/// What is wrong with a literal.
pub struct Flaw {
    pub problem: SyntaxProblem,
    /// The part of the literal that is at fault, if not all of it.
    pub part: Option<Range<usize>>,
    pub help: Option<String>,
}

impl Flaw {
    fn new(problem: SyntaxProblem) -> Self {
        Self { problem, part: None, help: None }
    }

    fn help(self, help: impl Into<String>) -> Self {
        Self { help: Some(help.into()), ..self }
    }
}

fn bad_number(message: impl Into<String>) -> Flaw {
    Flaw::new(SyntaxProblem::BadNumber(message.into()))
}

pub fn number(text: &str) -> Result<Literal, Flaw> {
    match text.split_once('.') {
        Some((whole, rest)) => real(whole, rest),
        None => integer(text),
    }
}

fn integer(text: &str) -> Result<Literal, Flaw> {
    let unsuffixed = text.strip_suffix(['L', 'l']);
    let number = unsuffixed.unwrap_or(text);
    let (base, digits) = match number.split_once('_') {
        Some((base, digits)) => match base.parse() {
            Ok(base @ 2..=16) => (Some(base), digits),
            _ => {
                let flaw = bad_number("the base of a number must be 2 to 16");
                return Err(flaw.help("`_` follows a base, as in `16_FF`; it does not group digits"));
            }
        },
        None => (None, number),
    };
    let radix = base.unwrap_or(10);
    if let Some((offset, digit)) = digits.char_indices().find(|(_, digit)| !digit.is_digit(radix)) {
        let flaw = bad_number(format!("`{digit}` is not a digit in base {radix}"));
        return Err(match (base, digits.split_at(offset), digit) {
            (None, ("0", _), 'x' | 'X') => flaw.help("a hexadecimal number is written as in `16_FF`"),
            (None, ("0", _), 'b' | 'B') => flaw.help("a binary number is written as in `2_101`"),
            (None, _, 'e' | 'E' | 'd' | 'D') => flaw.help("a real number needs a decimal point, as in `1.0E6`"),
            _ => flaw,
        });
    }
    if digits.is_empty() {
        return Err(bad_number("digits must follow the base of a number"));
    }
    let too_large = |_| Flaw::new(SyntaxProblem::NumberTooLarge("any integer type"));
    let value = u64::from_str_radix(digits, radix).map_err(too_large)?;
    Ok(Literal::Integer { value, is_long: unsuffixed.is_some(), has_base: base.is_some() })
}

fn real(whole: &str, rest: &str) -> Result<Literal, Flaw> {
    let (fraction, exponent) = rest.split_at(rest.bytes().take_while(u8::is_ascii_digit).count());
    if fraction.is_empty() {
        return Err(bad_number("a digit must follow the decimal point").help("write `.0`"));
    }
    let (letter, power) = if exponent.is_empty() { ("E", "0") } else { exponent.split_at(1) };
    let decimal = format!("{whole}.{fraction}e{power}");
    let literal = match letter {
        "E" | "e" => decimal.parse().ok().map(Literal::Real),
        "D" | "d" => decimal.parse().ok().map(Literal::LongReal),
        "X" | "x" => decimal.parse().ok().map(Literal::Extended),
        _ => None,
    };
    let too_large = |ty| Flaw::new(SyntaxProblem::NumberTooLarge(ty));
    match literal {
        Some(Literal::Real(f32::INFINITY)) => Err(too_large("REAL").help("with `D` for its exponent it is a LONGREAL")),
        Some(Literal::LongReal(f64::INFINITY)) => Err(too_large("LONGREAL")),
        Some(literal) => Ok(literal),
        None => Err(bad_number("this real number has a malformed exponent")
            .help("an exponent is a letter and digits: `1.0E0` is a REAL, `1.0D0` a LONGREAL and `1.0X0` an EXTENDED")),
    }
}

pub fn text(quoted: &str, charset: Charset) -> Result<Literal, Flaw> {
    let codes = codes(quoted, charset)?;
    Ok(if is_wide(quoted) { Literal::WideText(codes) } else { Literal::Text(codes.iter().map(|&c| c as u8).collect()) })
}

pub fn character(quoted: &str, charset: Charset) -> Result<Literal, Flaw> {
    let flaw = |message: &str| Flaw::new(SyntaxProblem::BadCharacterLiteral(message.to_owned()));
    if quoted.ends_with("'''") {
        return Err(flaw("a quote between quotes needs a backslash").help(r"write '\''"));
    }
    match (&codes(quoted, charset)?[..], sole_non_ascii(quoted)) {
        (&[code], _) if is_wide(quoted) => Ok(Literal::WideChar(code)),
        (&[code], _) => Ok(Literal::Char(code as u8)),
        ([], _) => Err(flaw("this character literal is empty").help("the empty text is written \"\"")),
        (_, Some(character)) => u8::try_from(character).map(Literal::Char).map_err(|_| {
            flaw(&format!("`{character}` does not fit in a CHAR")).help(format!("a WIDECHAR is written W'{character}'"))
        }),
        _ => Err(flaw("a character literal holds exactly one character").help("write a text between double quotes")),
    }
}

/// The character of a CHAR literal such as `'é'`.
pub fn sole_non_ascii(quoted: &str) -> Option<char> {
    let inside = quoted.strip_prefix('\'')?.strip_suffix('\'')?;
    inside.parse().ok().filter(|character: &char| !character.is_ascii())
}

fn is_wide(quoted: &str) -> bool {
    quoted.starts_with(['W', 'w'])
}

/// The codes of the characters between the quotes: bytes, unless the literal is wide.
fn codes(quoted: &str, charset: Charset) -> Result<Vec<u32>, Flaw> {
    let is_wide = is_wide(quoted);
    let (mut at, end) = (1 + usize::from(is_wide), quoted.len() - 1);
    let mut codes = Vec::with_capacity(end - at);
    loop {
        let plain = quoted[at..end].split('\\').next().unwrap_or_default();
        if is_wide && charset == Charset::Unicode {
            codes.extend(plain.chars().map(u32::from));
        } else {
            codes.extend(charset.encode(plain).iter().copied().map(u32::from));
        }
        at += plain.len();
        if at == end {
            return Ok(codes);
        }
        let rest = &quoted[at + 1..end];
        let part = Some(at..at + 1 + rest.chars().next().map_or(0, char::len_utf8));
        let (code, length) = escape(rest, is_wide).map_err(|flaw| Flaw { part, ..flaw })?;
        codes.push(code);
        at += 1 + length;
    }
}

/// The code and the length of the escape sequence that starts `rest`, which follows a backslash.
fn escape(rest: &str, is_wide: bool) -> Result<(u32, usize), Flaw> {
    let flaw = |message: &str| Flaw::new(SyntaxProblem::BadEscape(message.to_owned()));
    let digits = |range: Range<usize>, radix| {
        let digits = rest.get(range.clone())?;
        Some((digits.chars().try_fold(0, |code, digit| Some(code * radix + digit.to_digit(radix)?))?, range.end))
    };
    match rest.chars().next().unwrap_or_default() {
        'n' => Ok((0x0A, 1)),
        't' => Ok((0x09, 1)),
        'r' => Ok((0x0D, 1)),
        'f' => Ok((0x0C, 1)),
        same @ ('\\' | '\'' | '"') => Ok((same.into(), 1)),
        'x' | 'X' if is_wide => {
            digits(1..5, 16).ok_or_else(|| flaw(r"in a wide literal, `\x` takes four hexadecimal digits"))
        }
        'x' | 'X' => digits(1..3, 16).ok_or_else(|| flaw(r"`\x` takes two hexadecimal digits")),
        'u' | 'U' if is_wide => match digits(1..7, 16) {
            Some((0x11_0000.., _)) => Err(flaw(r"the last Unicode character is `\U10FFFF`")),
            found => found.ok_or_else(|| flaw(r"`\U` takes six hexadecimal digits")),
        },
        'u' | 'U' => Err(flaw(r"`\U` is allowed only in a wide literal").help("put `W` before the opening quote")),
        '0'..='7' => match digits(0..6, 8).filter(|_| is_wide).or_else(|| digits(0..3, 8)) {
            Some((0x100.., 3)) => Err(flaw(r"the last character is `\377`")),
            Some((0x1_0000.., _)) => Err(flaw(r"the last wide character in octal is `\177777`")),
            Some(found) => Ok(found),
            None if is_wide => Err(flaw("in a wide literal, an octal escape takes six digits")),
            None => Err(flaw("an octal escape takes three digits").help(r"pad it with zeros, as in `\012`")),
        },
        other => Err(flaw(&format!(r"`\{}` is not an escape sequence", other.escape_debug()))
            .help(r#"the escapes are \n \t \r \f \\ \' \" \xFF and \377; a backslash itself is written `\\`"#)),
    }
}
