//! Random signatures and records, passed between Modula-3 and clang's C in both directions.
//!
//! For each signature, Modula-3 calls a C function, which checks its arguments and passes them on to a Modula-3
//! procedure. That checks them again and makes the result, which both callers check on the way back.

use std::fmt::Write;

use fastrand::Rng;
use m3_backend::Target;
use m3_testsuite::Outcome;

const SEED: u64 = 3;
const RECORDS: usize = 60;
const SIGNATURES: usize = 150;

struct Scalar {
    modula: &'static str,
    c: &'static str,
    values: std::ops::RangeInclusive<i64>,
    /// What follows the digits of a Modula-3 literal.
    suffix: &'static str,
}

const SCALARS: &[Scalar] = &[
    Scalar { modula: "REAL", c: "float", values: -999..=999, suffix: ".0" },
    Scalar { modula: "LONGREAL", c: "double", values: -999_999..=999_999, suffix: ".0D0" },
    Scalar { modula: "[-128 .. 127]", c: "int8_t", values: -128..=127, suffix: "" },
    Scalar { modula: "[0 .. 255]", c: "uint8_t", values: 0..=255, suffix: "" },
    Scalar { modula: "[-32768 .. 32767]", c: "int16_t", values: -32768..=32767, suffix: "" },
    Scalar { modula: "[0 .. 65535]", c: "uint16_t", values: 0..=65535, suffix: "" },
    Scalar {
        modula: "[-16_7FFFFFFF - 1 .. 16_7FFFFFFF]",
        c: "int32_t",
        values: -0x7FFF_FFFF..=0x7FFF_FFFF,
        suffix: "",
    },
    Scalar { modula: "[0L .. 16_FFFFFFFFL]", c: "uint32_t", values: 0..=0xFFFF_FFFF, suffix: "L" },
    Scalar { modula: "INTEGER", c: "intptr_t", values: -0x7FFF_FFFF..=0x7FFF_FFFF, suffix: "" },
    Scalar { modula: "LONGINT", c: "int64_t", values: -i64::MAX..=i64::MAX, suffix: "L" },
];

#[derive(Clone, Copy)]
enum Type {
    Scalar(&'static Scalar),
    Record(usize),
}

struct Field {
    ty: Type,
    /// If it is an array.
    length: Option<usize>,
}

/// A scalar within a variable, with the value that it is to have.
struct Leaf {
    path: String,
    value: i64,
    scalar: &'static Scalar,
}

#[derive(Default)]
struct Sources {
    interface: String,
    procedures: String,
    calls: String,
    c: String,
}

struct Generator {
    rng: Rng,
    records: Vec<Vec<Field>>,
    out: Sources,
}

impl Type {
    fn modula(self) -> String {
        match self {
            Self::Scalar(scalar) => scalar.modula.into(),
            Self::Record(index) => format!("N.R{index}"),
        }
    }

    fn c(self) -> String {
        match self {
            Self::Scalar(scalar) => scalar.c.into(),
            Self::Record(index) => format!("R{index}"),
        }
    }
}

impl Generator {
    /// Floats decide most rules, so they are half of the scalars.
    fn ty(&mut self, records: usize, records_in_ten: u8) -> Type {
        match records {
            1.. if self.rng.u8(..10) < records_in_ten => Type::Record(self.rng.usize(..records)),
            _ if self.rng.bool() => Type::Scalar(&SCALARS[self.rng.usize(..2)]),
            _ => Type::Scalar(&SCALARS[self.rng.usize(2..SCALARS.len())]),
        }
    }

    fn record(&mut self, index: usize) -> std::fmt::Result {
        let count = [1, 1, 2, 2, 2, 3, 4][self.rng.usize(..7)];
        let field =
            |_| Field { ty: self.ty(index.min(10), 2), length: (self.rng.u8(..6) == 0).then(|| self.rng.usize(1..=3)) };
        let fields: Vec<_> = (0..count).map(field).collect();
        let (mut modula, mut c) = (String::new(), String::new());
        for (position, Field { ty, length }) in fields.iter().enumerate() {
            let array = length.map(|length| format!("ARRAY [0 .. {length} - 1] OF ")).unwrap_or_default();
            write!(modula, "f{position}: {array}{}; ", ty.modula().replace("N.", ""))?;
            write!(c, "{} f{position}{}; ", ty.c(), length.map(|length| format!("[{length}]")).unwrap_or_default())?;
        }
        self.records.push(fields);
        writeln!(self.out.interface, "TYPE R{index} = RECORD {modula}END;")?;
        writeln!(self.out.c, "typedef struct {{ {c}}} R{index};")
    }

    fn leaves(&mut self, ty: Type, path: String) -> Vec<Leaf> {
        let index = match ty {
            Type::Scalar(scalar) => return vec![Leaf { path, value: self.rng.i64(scalar.values.clone()), scalar }],
            Type::Record(index) => index,
        };
        let mut parts = Vec::new();
        for (position, field) in self.records[index].iter().enumerate() {
            match field.length {
                Some(length) => parts.extend((0..length).map(|at| (field.ty, format!("{path}.f{position}[{at}]")))),
                None => parts.push((field.ty, format!("{path}.f{position}"))),
            }
        }
        parts.into_iter().flat_map(|(ty, path)| self.leaves(ty, path)).collect()
    }

    fn signature(&mut self, n: usize) -> std::fmt::Result {
        let formals: Vec<_> =
            (0..self.rng.usize(1..=14)).map(|position| (format!("a{position}"), self.ty(RECORDS, 5))).collect();
        let result = self.ty(RECORDS, 7);
        let arguments: Vec<_> = formals.iter().flat_map(|(name, ty)| self.leaves(*ty, name.clone())).collect();
        let results = self.leaves(result, "r".into());

        let list =
            |show: &dyn Fn(&str, Type) -> String| formals.iter().map(|(name, ty)| show(name, *ty)).collect::<Vec<_>>();
        let names = list(&|name, _| name.into()).join(", ");
        let declared = list(&|name, ty| format!("{name}: {}", ty.modula())).join("; ");
        let c_declared = list(&|name, ty| format!("{} {name}", ty.c())).join(", ");
        let each = |leaves: &[Leaf], show: fn(&Leaf) -> String| leaves.iter().map(show).collect::<String>();
        let set = |leaf: &Leaf| format!("{} := {}{};\n", leaf.path, leaf.value, leaf.scalar.suffix);
        let check = |leaf: &Leaf| format!("<* ASSERT {} = {}{} *>\n", leaf.path, leaf.value, leaf.scalar.suffix);
        let c_check = |leaf: &Leaf| format!("assert({} == {}LL);\n", leaf.path, leaf.value);
        let (r, c_r, out) = (result.modula(), result.c(), &mut self.out);

        let heading = format!("({declared}; back: PROCEDURE ({declared}): {r}): {r}").replace("N.", "");
        writeln!(out.interface, "<*EXTERNAL*> PROCEDURE f{n} {heading};")?;
        writeln!(out.c, "{c_r} f{n}({c_declared}, {c_r} (*back)({c_declared})) {{\n{}", each(&arguments, c_check))?;
        writeln!(out.c, "{c_r} r = back({names});\n{}return r; }}", each(&results, c_check))?;
        writeln!(out.procedures, "PROCEDURE Back{n} ({declared}): {r} = VAR r: {r}; BEGIN")?;
        writeln!(out.procedures, "{}{}RETURN r END Back{n};", each(&arguments, check), each(&results, set))?;
        writeln!(out.procedures, "PROCEDURE Call{n} () = VAR {declared}; r: {r}; BEGIN\n{}", each(&arguments, set))?;
        writeln!(out.procedures, "r := N.f{n}({names}, Back{n});\n{}INC(calls) END Call{n};", each(&results, check))?;
        writeln!(out.calls, "Call{n}();")
    }
}

fn agrees_with_clang(target: &str) -> std::fmt::Result {
    let mut generator = Generator { rng: Rng::with_seed(SEED), records: Vec::new(), out: Sources::default() };
    (0..RECORDS).try_for_each(|index| generator.record(index))?;
    (0..SIGNATURES).try_for_each(|index| generator.signature(index))?;
    let Sources { interface, procedures, calls, c } = generator.out;

    let (sandbox, target) = (super::sandbox(), Target::find(target).expect("a target"));
    let report = "IO.PutInt(calls)";
    sandbox
        .write("N.i3", format!("INTERFACE N;\n{interface}END N."))
        .write(
            "Main.m3",
            format!("MODULE Main; IMPORT IO, N; VAR calls := 0;\n{procedures}BEGIN\n{calls}{report} END Main."),
        )
        .write("n.c", format!("#include <assert.h>\n#include <stdint.h>\n{c}"));
    sandbox.m3(&format!("build Main.m3 n.c -O1 --static --target {} -o program", target.name)).exits_with(0);
    let mut command = sandbox.command(target.emulator);
    Outcome::of(command.arg("./program"), b"").expect("qemu-user is installed").prints(&SIGNATURES.to_string());
    Ok(())
}

#[test]
fn x86_64() -> std::fmt::Result {
    agrees_with_clang("x86_64")
}

#[test]
fn aarch64() -> std::fmt::Result {
    agrees_with_clang("aarch64")
}

#[test]
fn riscv64() -> std::fmt::Result {
    agrees_with_clang("riscv64")
}

#[test]
fn i686() -> std::fmt::Result {
    agrees_with_clang("i686")
}

#[test]
fn s390x() -> std::fmt::Result {
    agrees_with_clang("s390x")
}
