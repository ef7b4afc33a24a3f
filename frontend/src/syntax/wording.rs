//! What the marks of the grammar mean in the language's words, and how the usual mistakes are mended.

use super::grammar::Rule;
use super::tokens::KEYWORDS;

/// If `mark` stands for something missing or skipped inside a `parent`, what should have been there.
pub fn expected(mark: Rule, parent: Rule) -> Option<&'static str> {
    Some(match (mark, parent) {
        (Rule::no_unit, _) => "`MODULE` or `INTERFACE`",
        (Rule::no_period, _) => "a final `.`",
        (Rule::no_import, _) => "`IMPORT`",
        (Rule::no_begin, _) => "a declaration or `BEGIN`",
        (Rule::no_end | Rule::no_type_end, _) => "`END`",
        (Rule::no_until, _) => "`UNTIL`",
        (Rule::no_except, _) => "`EXCEPT` or `FINALLY`",
        (Rule::no_end_name, Rule::procedure) => "the procedure's name",
        (Rule::no_end_name, Rule::interface) => "the interface's name",
        (Rule::no_end_name, _) => "the module's name",
        (Rule::no_name, _) => "a name",
        (Rule::no_expression, _) => "an expression",
        (Rule::no_type, _) => "a type",
        (Rule::no_formals | Rule::no_lparen, _) => "`(`",
        (Rule::no_semicolon | Rule::trailing_in_statement | Rule::trailing_in_declaration, _) => "`;`",
        (Rule::no_colon, _) => "`:` and a type",
        (Rule::no_equal, Rule::procedure) => "`=` and the procedure's body",
        (Rule::no_equal, Rule::type_declaration | Rule::revelation) => "`=` or `<:`",
        (Rule::no_equal, _) => "`=`",
        (Rule::no_assign, _) => "`:=`",
        (Rule::no_arrow, _) => "`=>`",
        (Rule::no_range, _) => "`..`",
        (Rule::no_rparen, Rule::call | Rule::generic_names | Rule::bound) => "`,` or `)`",
        (Rule::no_rparen, Rule::signature) => "a parameter or `)`",
        (Rule::no_rparen, _) => "`)`",
        (Rule::no_rbracket, _) => "`]`",
        (Rule::no_lbrace, _) => "`{` or `ANY`",
        (Rule::no_rbrace, _) => "`,` or `}`",
        (Rule::no_then, _) => "`THEN`",
        (Rule::no_do, _) => "`DO`",
        (Rule::no_of, _) => "`OF`",
        (Rule::no_to, _) => "`TO`",
        (Rule::no_for, _) => "`FOR`",
        (Rule::no_ref, _) => "`REF`, `ROOT` or `OBJECT`",
        (Rule::no_object, _) => "`OBJECT`",
        (Rule::not_a_statement | Rule::stray, _) => "a statement",
        (Rule::not_a_declaration | Rule::late_import | Rule::misplaced_body, _) => "a declaration",
        (Rule::trailing_in_pragma, _) => "the end of the pragma",
        _ => return None,
    })
}

/// Whether `rule` is one of the marks that [`expected`] explains.
pub fn is_mark(rule: Rule) -> bool {
    expected(rule, rule).is_some()
}

/// Whether after this mark the statements may not be nested as their author meant.
pub fn is_structural(rule: Rule) -> bool {
    matches!(rule, Rule::no_begin | Rule::no_end | Rule::no_until | Rule::no_except | Rule::stray)
}

/// Advice for `mark`, which stands inside a `parent` between the tokens `previous` and `found`.
pub fn help(mark: Rule, parent: Rule, previous: &str, found: &str) -> Option<String> {
    let help = match (mark, previous, found) {
        (Rule::no_expression, "=", "=") => "equality is written with one `=`",
        (Rule::no_expression, "<", ">") | (Rule::no_expression, "/", "=") => "inequality is written `#`",
        (Rule::no_expression, "&", "&") => "conjunction is written `AND`",
        (Rule::no_expression, "=", "<") => "write `<=`",
        (Rule::no_expression, "+", "=" | ";") => "to add to a variable, write `INC(x)` or `INC(x, n)`",
        (Rule::no_expression, "-", "=" | ";") => "to subtract from a variable, write `DEC(x)` or `DEC(x, n)`",
        (Rule::no_expression, _, "NOT") => "NOT binds less tightly than this operator: write `(NOT ...)`",
        (Rule::no_expression, _, ".") => "a real number starts with a digit, as in `0.5`",
        (Rule::no_expression | Rule::no_name, ",", ")" | "}" | "]") => "remove the last `,`",
        (Rule::no_name, "{", _) | (Rule::no_range, _, ",") if parent != Rule::raises && found != "}" => {
            "a constructor starts with its type, as in `ARRAY OF INTEGER {1, 2}`"
        }
        (Rule::no_type, _, "^") => "a reference type is written `REF T`",
        (Rule::no_then | Rule::no_do | Rule::no_rparen, _, ":=") => "`:=` assigns; to compare, write `=`",
        (Rule::no_then | Rule::no_do | Rule::no_rparen, _, "|") => "disjunction is written `OR`",
        (Rule::no_then | Rule::no_do | Rule::no_rparen, _, "=>") => "did you mean `>=`?",
        (Rule::no_to, _, "DOWNTO") => "to count down, write `TO last BY -1`",
        (Rule::no_equal, _, ":=") => "write `=`: only variables are given values with `:=`",
        (Rule::no_assign, _, "=") => "write `:=`",
        (Rule::no_colon | Rule::trailing_in_declaration, _, "=") => "an initial value is given with `:=`",
        (Rule::no_rparen, _, "=") if parent == Rule::signature => "a default value is given with `:=`",
        (Rule::no_colon, _, _) if found.starts_with(char::is_lowercase) => {
            "the type follows the name, as in `count: INTEGER`"
        }
        (Rule::no_semicolon, _, ",") => "declarations are separated by `;`",
        (Rule::no_formals, _, _) => "even a procedure without parameters is declared with `()`",
        (Rule::no_lbrace, _, _) => "the exceptions stand between braces, as in `RAISES {E}`",
        (Rule::no_unit, _, _) => "a program starts with `MODULE Main;` and ends with `END Main.`",
        (Rule::not_a_declaration, _, "BEGIN") => "an interface holds no statements: they belong in a module",
        (Rule::not_a_declaration, _, _) if found.starts_with(char::is_alphabetic) && !KEYWORDS.contains(&found) => {
            "a declaration starts with VAR, CONST, TYPE, PROCEDURE, EXCEPTION or REVEAL"
        }
        (Rule::misplaced_body, _, _) => {
            "end the heading with `;`, and put the body in a module that exports the interface"
        }
        (Rule::no_begin, _, _) if parent == Rule::inner_block => {
            "declarations among statements open a block: `VAR x := 1; BEGIN ... END`"
        }
        (Rule::no_range, _, "]") => "a range names both its ends, as in `[0 .. 9]`",
        (Rule::not_a_declaration, _, ":" | ":=" | "," | "=") if KEYWORDS.contains(&previous) => {
            return Some(format!("`{previous}` is a keyword, so nothing can have that name"));
        }
        (Rule::trailing_in_statement, "END", "IF" | "WHILE" | "FOR" | "LOOP" | "CASE") => {
            "a statement ends with a bare `END`"
        }
        (Rule::no_name, _, _) if KEYWORDS.contains(&found) && !matches!(found, "END" | "BEGIN") => {
            return Some(format!("`{found}` is a keyword, so nothing can have that name"));
        }
        _ => return None,
    };
    Some(help.to_owned())
}
