//! One program of any size, written in Modula-3 and in C, for timing the two compilers.
//!
//! Each module repeats a section of everyday code, with other names and constants, and calls the module before it. In the
//! templates, `@` stands for the section's suffix and `$` for its constant.

use crate::Sandbox;

/// This many make a module of about 500 lines.
const SECTIONS: usize = 4;

pub struct Twins {
    pub module_count: usize,
}

/// How many lines were written in each language.
pub struct Lines {
    pub modula3: usize,
    pub c: usize,
}

impl Twins {
    pub fn write(&self, sandbox: &Sandbox) -> Lines {
        let write = |files: Vec<(String, String)>| {
            files
                .iter()
                .inspect(|(name, text)| _ = sandbox.write(name, text))
                .map(|(_, text)| text.lines().count())
                .sum()
        };
        Lines { modula3: write(self.modula3()), c: write(self.c()) }
    }

    /// The names of the C files to compile.
    pub fn c_sources(&self) -> Vec<String> {
        (0..self.module_count).map(|module| format!("m{module}.c")).chain(["main.c".into()]).collect()
    }

    fn modula3(&self) -> Vec<(String, String)> {
        let last = self.module_count - 1;
        let main = format!(
            "MODULE Main;\nIMPORT IO, Params, M{last};\nBEGIN\n  IO.PutInt(M{last}.All(Params.Count));\n  IO.Put(\"\\n\")\nEND Main.\n"
        );
        let mut files = vec![("Main.m3".into(), main)];
        for module in 0..self.module_count {
            let [interface, body, calls] =
                [include_str!("interface.txt"), include_str!("module.txt"), "    seed := Run@(seed);\n"]
                    .map(|template| sections(module, template));
            let (import, result) = match module.checked_sub(1) {
                Some(before) => (format!("IMPORT M{before};\n"), format!("M{before}.All(seed)")),
                None => (String::new(), "seed".into()),
            };
            let all = "PROCEDURE All (seed: INTEGER): INTEGER";
            let (name, end) = (format!("M{module}"), format!("END M{module}.\n"));
            let all_body = format!("{all} =\n  BEGIN\n{calls}    RETURN {result}\n  END All;\n");
            files.push((format!("{name}.i3"), format!("INTERFACE {name};\n{interface}{all};\n{end}")));
            files.push((format!("{name}.m3"), format!("MODULE {name};\n{import}{body}{all_body}BEGIN\n{end}")));
        }
        files
    }

    fn c(&self) -> Vec<(String, String)> {
        let last = self.module_count - 1;
        let main = format!(
            "#include <stdio.h>\n#include \"m{last}.h\"\nint main(int argc, char **argv)\n{{\n    (void)argv;\n    printf(\"%ld\\n\", All{last}(argc));\n}}\n"
        );
        let mut files = vec![("main.c".into(), main)];
        for module in 0..self.module_count {
            let [header, body, calls] =
                [include_str!("header.txt"), include_str!("source.txt"), "    seed = Run@(seed);\n"]
                    .map(|template| sections(module, template));
            let (include, result) = match module.checked_sub(1) {
                Some(before) => (format!("#include \"m{before}.h\"\n"), format!("All{before}(seed)")),
                None => (String::new(), "seed".into()),
            };
            let includes = format!("#include <stdlib.h>\n#include \"m{module}.h\"\n{include}");
            let all = format!("long All{module}(long seed)");
            files.push((format!("m{module}.h"), format!("{header}{all};\n")));
            files.push((
                format!("m{module}.c"),
                format!("{includes}{body}{all}\n{{\n{calls}    return {result};\n}}\n"),
            ));
        }
        files
    }
}

fn sections(module: usize, template: &str) -> String {
    let numbers = module * SECTIONS..(module + 1) * SECTIONS;
    numbers
        .map(|number| template.replace('@', &number.to_string()).replace('$', &(2 * number + 3).to_string()))
        .collect()
}
