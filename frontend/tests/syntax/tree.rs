//! The shape of the tree.

use m3_frontend::syntax::ast::{Ast, DeclKind, ExprId, ExprKind, Import, StmtKind, TypeExpr};

use crate::{parse, tree};

/// An expression with every operation in parentheses.
fn show(ast: &Ast, id: ExprId) -> String {
    match &ast.exprs[id].kind {
        ExprKind::Name(name) => name.to_string(),
        ExprKind::Literal(literal) => format!("{literal:?}"),
        ExprKind::Unary(op, operand) => format!("({op} {})", show(ast, *operand)),
        ExprKind::Binary(op, left, right) => format!("({} {op} {})", show(ast, *left), show(ast, *right)),
        ExprKind::Deref(operand) => format!("({}^)", show(ast, *operand)),
        ExprKind::Select(operand, name) => format!("({}.{})", show(ast, *operand), name.name),
        ExprKind::Index(array, index) => format!("({}[{}])", show(ast, *array), show(ast, *index)),
        other => panic!("no test shows {other:?}"),
    }
}

fn expression(text: &str) -> String {
    let ast = tree(format!("INTERFACE I; CONST C = {text}; END I."));
    let DeclKind::Const { value, .. } = ast.block.decls[0].kind else { panic!("{text} is not a constant") };
    show(&ast, value)
}

#[test]
fn operators_bind_as_the_definition_says() {
    assert_eq!(expression("a OR b AND NOT NOT c = d"), "(a OR (b AND (NOT (NOT (c = d)))))");
    assert_eq!(expression("NOT a AND b"), "((NOT a) AND b)");
    assert_eq!(expression("a - b - c & d IN e"), "((((a - b) - c) & d) IN e)");
    assert_eq!(expression("-a * b MOD - + c^.d"), "(((- a) * b) MOD (- (+ ((c^).d))))");
    assert_eq!(expression("(a + b) * c[i, j]"), "((a + b) * ((c[i])[j]))");
    assert_eq!(expression("INx<=ORy"), "(INx <= ORy)");
}

#[test]
fn literals_have_their_values() {
    assert_eq!(
        expression("16_ffffFFFFffffFFFFL"),
        "Integer { value: 18446744073709551615, is_long: true, has_base: true }"
    );
    // Rounding first to 64 bits and then to 32 would give 1.0.
    assert_eq!(expression("1.00000005960464477539062500001"), "Real(1.0000001)");
    assert_eq!(expression("2.5d-1 + 1.0X+2"), "(LongReal(0.25) + Extended(100.0))");
    assert_eq!(expression(r#""\x41\X0aF\1011""#), "Text([65, 10, 70, 65, 49])");
    assert_eq!(expression(r#"w"\x20ACF\U10FFFF\000101\n€""#), "WideText([8364, 70, 1114111, 65, 10, 8364])");
    assert_eq!(expression(r"W'\'' # '\377'"), "(WideChar(39) # Char(255))");
}

#[test]
fn spans_cover_tokens_and_no_comments() {
    let (sources, parsed) = parse("MODULE M; BEGIN (*a*) x := (1 + 2) * f(y) (*b (*c*) *) <*LL d*> END M.");
    let ast = parsed.ast.unwrap();
    assert_eq!(sources.text(ast.stmts[ast.block.stmts[0]].span), "x := (1 + 2) * f(y)");
    let exprs: Vec<_> = ast.exprs.values().map(|expr| sources.text(expr.span)).collect();
    assert_eq!(exprs, ["x", "1", "2", "1 + 2", "f", "y", "f(y)", "(1 + 2) * f(y)"]);
    assert_eq!(sources.text(ast.block.end), "END");
    let comments: Vec<_> = parsed.comments.iter().map(|&span| sources.text(span)).collect();
    assert_eq!(comments, ["(*a*)", "(*b (*c*) *)", "<*LL d*>"]);
}

#[test]
fn pragmas_qualify_what_follows_them() {
    let ast = tree(
        r#"<*EXTERNAL*> INTERFACE I;
        IMPORT A, <*UNUSED*> B;
        <*EXTERNAL "a$b":C*> <*OBSOLETE*> VAR a: T; b: T;
        VAR c: T; <* EXTERNAL :C *> d: T;
        <*FATAL ANY*> <*EXTERNAL _e : WINAPI*> <*LL any*> <*INLINE*> PROCEDURE E(x: T; VAR <*UNUSED*> y: T; z: T);
        END I."#,
    );
    assert!(ast.header.is_external);
    let is_unused = |import: &Import| matches!(import, Import::Whole { pragmas, .. } if pragmas.unused);
    assert_eq!(ast.imports.iter().map(is_unused).collect::<Vec<_>>(), [false, true]);
    let decls = &ast.block.decls;
    let symbols = decls.iter().map(|decl| decl.pragmas.external.map(|it| it.symbol.map(|name| name.as_str())));
    assert_eq!(
        symbols.collect::<Vec<_>>(),
        [Some(Some("a$b")), Some(Some("a$b")), None, Some(None), None, Some(Some("_e"))]
    );
    assert!(decls[1].pragmas.obsolete && !decls[2].pragmas.obsolete && decls[5].pragmas.inline);
    assert!(matches!(decls[4].kind, DeclKind::Fatal(_)));
    let DeclKind::Procedure { signature, .. } = decls[5].kind else { panic!("E is a procedure") };
    let ExprKind::Type(ty) = &ast.exprs[signature].kind else { panic!("a signature is a type") };
    let TypeExpr::Procedure(signature) = &**ty else { panic!("a signature is a procedure type") };
    assert_eq!(signature.formals.iter().map(|formal| formal.pragmas.unused).collect::<Vec<_>>(), [false, true, false]);
}

#[test]
fn a_fatal_pragma_belongs_to_the_block_that_it_opens() {
    let ast = tree("MODULE M; <*FATAL A*> BEGIN <*ASSERT a*> <*FATAL B, C.D*> BEGIN END END M.");
    assert!(matches!(ast.block.decls[..], [ref fatal] if matches!(fatal.kind, DeclKind::Fatal(_))));
    let [assertion, inner] = ast.block.stmts[..] else { panic!("there are two statements") };
    assert!(matches!(ast.stmts[assertion].kind, StmtKind::Assert { .. }));
    assert!(matches!(&ast.stmts[inner].kind, StmtKind::Block(block) if block.decls.len() == 1));
}

#[test]
fn recovery_keeps_what_is_whole() {
    let (_, parsed) = parse("MODULE M;\nVAR a, b: ;\nc: T;\nBEGIN\nx := ;\ny := 1\nz := 2\nEND M.");
    let ast = parsed.ast.unwrap();
    assert!(ast.is_damaged && ast.may_lack_declarations);
    assert!(!parse("MODULE M; BEGIN x := ; LOOP END M.").1.ast.unwrap().may_lack_declarations);
    assert!(matches!(&ast.block.decls[0].kind, DeclKind::Error(names) if names.len() == 2));
    assert!(matches!(ast.block.decls[1].kind, DeclKind::Var(_)));
    let is_error = ast.block.stmts.iter().map(|&stmt| matches!(ast.stmts[stmt].kind, StmtKind::Error));
    assert_eq!(is_error.collect::<Vec<_>>(), [true, false, false]);
}

#[test]
fn the_words_of_unions_are_not_reserved() {
    let ast = tree(
        "MODULE M;
        TYPE INST = RECORD a: UNION END; UNION = UNION | A | B(IS: UNION; b := 1) END; S = I.T UNION UNION END;
        INST INST FOR I.T = A | B(ANY, I.J);
        VAR INST: UNION;
        PROCEDURE P(IS: UNION IS IS): UNION IS INST = BEGIN INST := UNION; CASE IS OF T.A AS IS => END END P;
        BEGIN END M.",
    );
    let unions = ast.exprs.values().filter_map(|expr| match &expr.kind {
        ExprKind::Type(ty) => match &**ty {
            TypeExpr::Union(union) => Some((union.supertype.is_some(), union.variants.len())),
            TypeExpr::Procedure(signature) => {
                assert!(signature.formals[0].inst.is_some() && signature.result_inst.is_some());
                None
            }
            _ => None,
        },
        _ => None,
    });
    assert_eq!(unions.collect::<Vec<_>>(), [(false, 2), (true, 1)]);
    let DeclKind::Inst(inst) = &ast.block.decls[3].kind else { panic!("the fourth declaration is an inst") };
    assert!(matches!(inst.bounds[1].arguments[..], [None, Some(_)]));
}
