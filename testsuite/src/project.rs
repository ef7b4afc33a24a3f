//! A generated package of any size, for testing and timing incremental builds.
//!
//! The modules form a tree. Each has an opaque type that extends its parent's, so a change to a hidden field, which no
//! interface shows, moves the fields of all the modules below.

use std::fmt::Write;

use fastrand::Rng;

use crate::Sandbox;

pub struct Project {
    modules: Vec<Module>,
}

#[derive(Clone, Default)]
struct Module {
    /// In the interface.
    constant: u32,
    record_fields: u32,
    /// In the module.
    hidden_fields: u32,
    seed: u32,
    blank_lines: usize,
}

impl Project {
    pub fn new(module_count: usize) -> Self {
        Self { modules: vec![Module::default(); module_count] }
    }

    /// Changes one procedure's body.
    pub fn edit_body(&mut self, module: usize) {
        self.modules[module].seed += 1;
    }

    pub fn edit_hidden_fields(&mut self, module: usize) {
        self.modules[module].hidden_fields += 1;
    }

    /// Edits have few possible values, so some return to a state that the cache has seen.
    pub fn edit_at_random(&mut self, random: &mut Rng) {
        let position = random.usize(..self.modules.len());
        let module = &mut self.modules[position];
        match random.u8(..5) {
            0 => module.constant ^= 1,
            1 => module.record_fields ^= 1,
            2 => module.hidden_fields ^= 1,
            3 => module.seed ^= 1,
            _ => module.blank_lines ^= 1,
        }
    }

    pub fn write(&self, sandbox: &Sandbox) {
        let (mut makefile, mut imports, mut calls) =
            (String::from("import(\"libm3\")\n"), String::new(), String::new());
        for (number, module) in self.modules.iter().enumerate() {
            sandbox.write(format!("src/M{number}.i3"), module.interface(number));
            sandbox.write(format!("src/M{number}.m3"), module.implementation(number));
            let _ = writeln!(makefile, "module(\"M{number}\")");
            let _ = writeln!(imports, "IMPORT M{number};");
            let _ = writeln!(calls, "  Show(M{number}.Score(M{number}.Init(NEW(M{number}.T))));");
        }
        let show = "PROCEDURE Show (score: INTEGER) = BEGIN IO.PutInt(score); IO.Put(\"\\n\") END Show;";
        sandbox.write("src/Main.m3", format!("MODULE Main;\nIMPORT IO;\n{imports}{show}\nBEGIN\n{calls}END Main.\n"));
        sandbox.write("src/m3makefile", makefile + "implementation(\"Main\")\nprogram(\"generated\")\n");
    }
}

fn parent(number: usize) -> Option<String> {
    number.checked_sub(1).map(|before| format!("M{}", before / 4))
}

/// `template` with `@` standing for the parent, or `at_root`.
fn inherited(number: usize, template: &str, at_root: &str) -> String {
    parent(number).map_or(at_root.into(), |parent| template.replace('@', &parent))
}

fn fields(count: u32) -> String {
    (0..count).map(|field| format!("extra{field}: INTEGER := {field}; ")).collect()
}

impl Module {
    fn interface(&self, number: usize) -> String {
        let (import, supertype) = (inherited(number, "IMPORT @;", ""), inherited(number, "@.T", "ROOT"));
        format!(
            "INTERFACE M{number};
{import}
CONST Weight = {} + {};
TYPE
  T <: {supertype};
  Sample = RECORD {}base: {}; value: INTEGER END;
PROCEDURE Init (self: T): T;
PROCEDURE Score (self: T): INTEGER;
END M{number}.
",
            self.constant,
            inherited(number, "@.Weight", "1"),
            fields(self.record_fields),
            inherited(number, "@.Sample", "CHAR"),
        )
    }

    fn implementation(&self, number: usize) -> String {
        let (import, supertype) = (inherited(number, "IMPORT @;", ""), inherited(number, "@.T", "ROOT"));
        format!(
            "MODULE M{number};{}
{import}
REVEAL T = {supertype} BRANDED OBJECT {}samples: ARRAY [0 .. 7] OF Sample END;

PROCEDURE Init (self: T): T =
  BEGIN
    {}
    FOR i := FIRST(self.samples) TO LAST(self.samples) DO
      self.samples[i].value := (i * Weight + {}) * {number} MOD 11
    END;
    RETURN self
  END Init;

PROCEDURE Score (self: T): INTEGER =
  VAR score := BYTESIZE(Sample) + {};
  BEGIN
    FOR i := FIRST(self.samples) TO LAST(self.samples) DO
      WITH value = self.samples[i].value DO
        IF value MOD 2 = 0 THEN INC(score, value * i) ELSE score := score * 3 MOD 1000003 END
      END
    END;
    RETURN score
  END Score;

BEGIN
END M{number}.
",
            "\n".repeat(self.blank_lines),
            fields(self.hidden_fields),
            inherited(number, "EVAL @.Init(self);", ""),
            self.seed,
            inherited(number, "@.Score(self)", "0"),
        )
    }
}
