//! Parses and runs a script. Its files are in memory, its commands are refused, and its steps and values are limited.

mod memory;

use std::cell::Cell;
use std::path::{Path, PathBuf};
use std::process::Command;

use m3_quake::{Call, Fault, Host, Machine, Result, Scripts, Stop, Value};
use memory::MemorySystem;

/// Enough to reach the limit on the depth of calls.
const MAX_STEPS: usize = 10_000;
const MAX_VALUE_BYTES: usize = 16 << 10;

/// What real m3makefiles call most. Here they only look at their arguments.
const HOST_PROCEDURES: [&str; 7] =
    ["import", "module", "implementation", "interface", "c_source", "program", "library"];

/// Expressions, for [`crate::mutate`].
#[rustfmt::skip]
pub const OPERANDS: &[&str] = &[
    r#""""#, r#""é""#, r#""/""#, r#""..""#, r#""-1""#, "9223372036854775807", "[]", "[?, ?]", "{}", "{?: ?}", "?[0]",
    "?{?}", "?()", "?(?)", "(? & ?)", "(not ?)", "(? contains ?)", "quake(?)", "len(?)",
];

/// Gives the code of the error that ended the script.
pub fn run(input: &[u8]) -> Option<&'static str> {
    let makefile = Path::new("/package/src/m3makefile");
    let (host, system, scripts) =
        (LimitedHost::default(), MemorySystem::with_file(makefile, input), Scripts::default());
    let mut machine = Machine::new(&host, &system, &scripts, "/package".into());
    for (number, name) in HOST_PROCEDURES.into_iter().enumerate() {
        machine.define_host_procedure(name, number);
    }
    match machine.include(makefile.into()).err()? {
        Stop::Placed(error) => {
            crate::check_spans(&scripts.sources.borrow(), &error);
            Some(error.code)
        }
        Stop::Fault(fault) => Some(fault.into()),
        Stop::Blocked(_) => Some("out-of-steps"),
    }
}

#[derive(Default)]
struct LimitedHost {
    steps: Cell<usize>,
}

impl Host for LimitedHost {
    fn call(&self, _: usize, machine: &mut Machine, call: &Call) -> Result<Value> {
        Ok(Value::array(call.words().iter().map(|word| machine.source_path(word))))
    }

    fn command(&self, line: &str, _: &Path, _: bool) -> Result<Command> {
        Err(Fault::Refused(format!("run `{line}`")).into())
    }

    fn will_change(&self, _: &Path) -> Result<()> {
        Ok(())
    }

    fn distrusts(&self, _: &Path, _: &[PathBuf]) -> Result<bool> {
        Ok(false)
    }

    fn print(&self, _: &str) -> Result<()> {
        Ok(())
    }

    fn step(&self) -> Result<()> {
        self.steps.update(|steps| steps + 1);
        if self.steps.get() > MAX_STEPS { Err(Stop::Blocked(String::new())) } else { Ok(()) }
    }

    fn max_value_bytes(&self) -> usize {
        MAX_VALUE_BYTES
    }
}

#[test]
fn a_script_reaches_nothing_outside_and_always_ends() {
    let scripts = [
        (r#"> a in write("x = 1") end  fs_cp(a, "src")  include(a)  error(x)"#, Some("quake-error")),
        (r#"if fs_exists("/etc") or not fs_exists("/package") error() end"#, None),
        (r#"exec("true")"#, Some("quake-refused")),
        (r#"q_exec_get("true")"#, Some("quake-refused")),
        ("proc f() is f() end f()", Some("quake-recursion-too-deep")),
        ("proc f(n) is if n f(sub(n, 1, 99)) f(sub(n, 1, 99)) end end f(abcdefghijklmnop)", Some("out-of-steps")),
    ];
    for (script, code) in scripts {
        assert_eq!(run(script.as_bytes()), code, "{script}");
    }
}

#[test]
fn every_way_to_grow_a_value_meets_the_limit() {
    let growths = [
        "x = x & x",
        "x = [x, x]",
        "x = escape(x)",
        "x = encode(x)",
        "x = pn_join(x, x)",
        "x = pn_join2(x, a, x)",
        "x = pn_compose([a, x, x])",
        "x = pn_replace_ext(x, x)",
        "x = add_prefix([x], x)",
        "x = add_suffix([x], x)",
        "a += a",
        "a[0] = a",
        "t{x & t} = 1",
        "> f in write(x) end >> f in write(x) end x = fs_contents(f)",
    ];
    for growth in growths {
        let script = format!(r#"x = "\\"  a = [1, 2]  t = {{}}  proc grow() is {growth} grow() end  grow()"#);
        assert_eq!(run(script.as_bytes()), Some("quake-value-too-large"), "{growth}");
    }
}
