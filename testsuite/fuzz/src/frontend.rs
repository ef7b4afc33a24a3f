//! Decodes, parses and checks a program, as `m3 check` does.
//!
//! Of the library, only the interfaces and generics that the program names are checked with it. Its modules would take
//! most of the time.

use std::collections::{BTreeSet, HashMap};
use std::sync::{Arc, LazyLock, OnceLock};

use m3_frontend::source::{FileId, SourceFile, Sources};
use m3_frontend::syntax::ast::{Ast, Form, Import, UnitKind};
use m3_frontend::{ByteOrder, DataModel, Diagnostic, syntax};
use m3_middle::Input;

/// ASCII's file separator, which stands between the files of an input.
const SEPARATOR: u8 = 0x1C;

/// An input's length chooses among them.
const MODELS: [DataModel; 3] = [
    DataModel::LITTLE_64,
    DataModel { word_bits: 32, wide_alignment: 32, ..DataModel::LITTLE_64 },
    DataModel { byte_order: ByteOrder::Big, widechar_bits: 32, ..DataModel::LITTLE_64 },
];

/// Types and expressions, for [`crate::mutate`].
#[rustfmt::skip]
pub const OPERANDS: &[&str] = &[
    "0", "-1", "64", "16_7FFFFFFF", "FIRST(INTEGER)", "LAST(INTEGER)", "LAST(LONGINT)", "0L", "1.0E38", "0.0D0", "'a'",
    "W'a'", "\"\"", "NIL", "TRUE", "INTEGER", "LONGINT", "CARDINAL", "REAL", "WIDECHAR", "TEXT", "REFANY", "ADDRESS",
    "NULL", "ROOT", "UNTRACED ROOT", "MUTEX", "{}", "{?}", "[1..0]", "[?..?]", "[0..?]",
    "[FIRST(INTEGER)..LAST(INTEGER)]", "RECORD END", "RECORD f: ? END", "RECORD f := ? END", "? OBJECT END",
    "OBJECT METHODS m() := ? END", "REF ?", "UNTRACED REF ?", "BRANDED ? REF ?", "ARRAY OF ?", "ARRAY ? OF ?",
    "ARRAY [1..0] OF ?", "ARRAY [0..1] OF ?", "SET OF ?", "BITS 0 FOR ?", "BITS 7 FOR ?", "BITS 64 FOR ?",
    "BITS ? FOR CHAR", "PROCEDURE (x: ?): ?", "PROCEDURE (x := ?)", "UNION A | B(f: ?) END", "?{}", "?{?}", "?{?, ..}",
    "?{0..1}", "?^", "?.f", "?[0]", "?[?]", "?()", "?(?)", "(-?)", "(NOT ?)", "(? + ?)", "(? * ?)", "(? DIV -1)",
    "(1 MOD ?)", "(? = ?)", "(? < ?)", "(? IN ?)", "(? & ?)", "NEW(?)", "NEW(?, 1)", "FIRST(?)", "LAST(?)", "NUMBER(?)",
    "BITSIZE(?)", "ORD(?)", "VAL(?, CHAR)", "VAL(1, ?)", "ABS(?)", "MAX(?, ?)", "FLOAT(?)", "ROUND(?)", "ADR(?)",
    "TYPECODE(?)", "ISTYPE(?, ?)", "NARROW(NIL, ?)", "LOOPHOLE(?, INTEGER)", "LOOPHOLE(0, ?)", "SUBARRAY(?, 0, 1)",
    "COERCE(?, ?)",
];

static LIBRARY: LazyLock<Library> = LazyLock::new(Library::open);

/// Gives the codes of the errors.
pub fn check(input: &[u8]) -> Vec<&'static str> {
    let files: Vec<_> =
        input.split(|&byte| byte == SEPARATOR).map(|bytes| SourceFile::decode("input".into(), bytes)).collect();
    let (mut inputs, mut diagnostics) = (Vec::new(), Vec::new());
    for (id, file) in (LIBRARY.files.len() as u32..).map(FileId).zip(&files) {
        // The driver reads a header first, to find who exports an interface.
        drop(syntax::parse_header(id, file));
        let parsed = syntax::parse(id, file);
        assert!(parsed.ast.is_some() || parsed.diagnostics.iter().any(Diagnostic::is_error), "no tree, and no error");
        diagnostics.extend(parsed.diagnostics);
        inputs.extend(parsed.ast.map(|ast| Input { ast: Arc::new(ast), is_library: false }));
    }

    let used = LIBRARY.used_by(&inputs);
    let mut sources = LIBRARY.sources(&used);
    for file in files {
        sources.add(file);
    }
    // A program must have all its bodies, so one that uses more than the interface `Main` is checked as a library.
    let exports_main = |input: &&Input| input.ast.header.exports.iter().any(|interface| interface.name == "Main");
    let main = inputs.iter().find(exports_main).filter(|_| used.len() == 1).map(|input| input.ast.header.name.name);
    inputs.extend(used.iter().map(|&file| Input { ast: LIBRARY.ast(file).clone(), is_library: true }));

    let analysis = m3_middle::analyze(&sources, &inputs, main, MODELS[input.len() % MODELS.len()]);
    diagnostics.extend(analysis.diagnostics);
    diagnostics.iter().for_each(|diagnostic| crate::check_spans(&sources, diagnostic));
    let errors: Vec<_> = diagnostics.iter().filter(|found| found.is_error()).map(|error| error.code).collect();
    if errors.is_empty() {
        let mut world = analysis.world.expect("a program without errors has a world");
        for &module in world.initialization_order() {
            drop(world.program.dump_unit(module));
        }
        world.drop_dead_code();
    }
    errors
}

/// The library's interfaces and generics. A file's position is its [`FileId`].
struct Library {
    files: Vec<LibraryFile>,
    by_name: HashMap<String, usize>,
}

struct LibraryFile {
    bytes: &'static [u8],
    ast: OnceLock<Arc<Ast>>,
}

impl Library {
    fn open() -> Self {
        let (mut files, mut by_name) = (Vec::new(), HashMap::new());
        for (path, bytes) in m3rt::files() {
            let name = path.file_name().unwrap_or_default().display().to_string();
            if [".i3", ".ig", ".mg"].iter().any(|extension| name.ends_with(extension)) {
                by_name.insert(name, files.len());
                files.push(LibraryFile { bytes, ast: OnceLock::new() });
            }
        }
        Self { files, by_name }
    }

    fn ast(&self, file: usize) -> &Arc<Ast> {
        let LibraryFile { bytes, ast } = &self.files[file];
        ast.get_or_init(|| {
            let parsed = syntax::parse(FileId(file as u32), &SourceFile::decode(String::new(), bytes));
            Arc::new(parsed.ast.expect("the library parses"))
        })
    }

    fn used_by(&self, inputs: &[Input]) -> BTreeSet<usize> {
        let mut wanted: Vec<_> = inputs.iter().flat_map(|input| named_files(&input.ast)).collect();
        let mut used = BTreeSet::new();
        while let Some(name) = wanted.pop() {
            if let Some(&file) = self.by_name.get(&name).filter(|&&file| used.insert(file)) {
                wanted.extend(named_files(self.ast(file)));
            }
        }
        used
    }

    /// A file that is not used is left empty, and only holds its place.
    fn sources(&self, used: &BTreeSet<usize>) -> Sources {
        let mut sources = Sources::default();
        for (position, file) in self.files.iter().enumerate() {
            sources.add(SourceFile::decode(String::new(), if used.contains(&position) { file.bytes } else { b"" }));
        }
        sources
    }
}

fn named_files(Ast { header, imports, .. }: &Ast) -> Vec<String> {
    let imported = imports.iter().map(|(Import::Whole { interface, .. } | Import::From { interface, .. })| interface);
    let mut files: Vec<_> = header.exports.iter().chain(imported).map(|ident| format!("{}.i3", ident.name)).collect();
    if let Form::Instance { generic, actuals } = &header.form {
        files.push(format!("{}.{}", generic.name, if header.kind == UnitKind::Interface { "ig" } else { "mg" }));
        files.extend(actuals.iter().map(|actual| format!("{}.i3", actual.name)));
    }
    files
}

#[test]
fn an_input_is_checked_as_a_whole_program_with_the_library() {
    let programs: [(&str, &[&str]); 4] = [
        ("MODULE Main; IMPORT IO, Fmt; BEGIN IO.Put(Fmt.Int(1)) END Main.", &[]),
        ("MODULE Main; IMPORT IO; BEGIN IO.Put(1) END Main.", &["type-mismatch"]),
        ("INTERFACE I; PROCEDURE P(); END I.\x1CMODULE Main; IMPORT I; BEGIN I.P() END Main.", &["missing-procedure"]),
        ("INTERFACE L = List(Integer) END L.\x1CMODULE L = List(Integer) END L.", &[]),
    ];
    for (program, codes) in programs {
        assert_eq!(check(program.as_bytes()), codes, "{program}");
    }
}
