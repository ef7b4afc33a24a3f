//! Unions beyond what cases can show. Chiefly, every COERCE that `m3` accepts is safe: random subtypes and insts are
//! judged by listing their small values.

use std::collections::BTreeSet;
use std::path::Path;

use fastrand::Rng;
use m3_testsuite::Sandbox;

const PROGRAMS: u64 = 12;
const SUBTYPES: usize = 8;
const INSTS: usize = 8;
const DEPTH: u32 = 4;

/// The variants of the two base types, each with the base types of its fields.
const BASES: [&[&[usize]]; 2] = [&[&[], &[], &[]], &[&[], &[0], &[0, 1], &[1, 1]]];

/// A type or an inst: some variants of a base type, and for each field the index of another such set.
#[derive(Clone)]
struct Set {
    base: usize,
    variants: Vec<(usize, Vec<usize>)>,
}

#[derive(Clone)]
struct Value {
    tag: usize,
    fields: Vec<Value>,
}

/// Types and insts in one list, so that a ground inst is simply its type.
#[derive(Default)]
struct Model {
    sets: Vec<Set>,
    /// For each type, itself and its supertypes.
    chains: Vec<Vec<usize>>,
    /// For each inst, the type that it is FOR.
    subjects: Vec<usize>,
    source: Vec<String>,
}

impl Model {
    fn random(random: &mut Rng) -> Self {
        let mut model = Self::default();
        for (base, variants) in BASES.iter().enumerate() {
            model.add_type(
                None,
                Set { base, variants: variants.iter().map(|fields| fields.to_vec()).enumerate().collect() },
            );
        }
        (0..SUBTYPES).for_each(|_| model.add_subtype(random));
        (0..INSTS).for_each(|_| model.add_inst(random));
        model
    }

    fn add_subtype(&mut self, random: &mut Rng) {
        let (new, parent) = (self.sets.len(), random.usize(..self.sets.len()));
        let mut set = self.some_variants(parent, random);
        for (position, (_, fields)) in set.variants.iter_mut().enumerate() {
            for field in fields {
                let mut choices: Vec<_> = (0..new).filter(|&ty| self.chains[ty].contains(field)).collect();
                // The first variant does not recur, so that there is a finite value.
                choices.extend((position > 0 && self.chains[parent].contains(field)).then_some(new));
                *field = choices[random.usize(..choices.len())];
            }
        }
        self.add_type(Some(parent), set);
    }

    fn add_type(&mut self, parent: Option<usize>, set: Set) {
        let new = self.sets.len();
        let variants = variants(&set, |position, ty| format!("f{position}: T{ty}"), "; ");
        let supertype = parent.map(|parent| format!("T{parent}")).unwrap_or_default();
        self.source.push(format!("TYPE T{new} = {supertype} UNION {variants} END;"));
        self.chains
            .push([new].into_iter().chain(parent.into_iter().flat_map(|parent| self.chains[parent].clone())).collect());
        self.sets.push(set);
    }

    fn add_inst(&mut self, random: &mut Rng) {
        let (types, new, subject) = (self.chains.len(), self.sets.len(), random.usize(..self.chains.len()));
        self.subjects.push(subject);
        let mut set = self.some_variants(subject, random);
        for field in set.variants.iter_mut().flat_map(|(_, fields)| fields) {
            let insts = (types..=new).filter(|inst| self.subjects[inst - types] == *field);
            let choices: Vec<_> = insts.chain([*field]).collect();
            *field = choices[random.usize(..choices.len())];
        }
        let bounds = variants(&set, |_, inst| if inst < types { "ANY".into() } else { format!("I{inst}") }, ", ");
        self.source.push(format!("INST I{new} FOR T{subject} = {bounds};"));
        self.sets.push(set);
    }

    fn some_variants(&self, of: usize, random: &mut Rng) -> Set {
        let mut set = self.sets[of].clone();
        let kept = set.variants[random.usize(..set.variants.len())].0;
        set.variants.retain(|&(tag, _)| tag == kept || random.bool());
        set
    }

    /// How a formal with the type or inst `set` is declared.
    fn formal(&self, set: usize) -> (usize, String) {
        match set.checked_sub(self.chains.len()).map(|inst| self.subjects[inst]) {
            Some(ty) => (ty, format!("T{ty} IS I{set}")),
            None => (set, format!("T{set}")),
        }
    }

    /// The members that are at most `depth` deep. In a variant with two fields, only one is deep at a time.
    fn values(&self, set: usize, depth: u32) -> Vec<Value> {
        let mut values = Vec::new();
        for (tag, fields) in self.sets[set].variants.iter().filter(|_| depth > 0) {
            let choices: Vec<_> = fields.iter().map(|&field| self.values(field, depth - 1)).collect();
            let Some(first) = choices.iter().map(|values| values.first().cloned()).collect::<Option<Vec<_>>>() else {
                continue;
            };
            values.push(Value { tag: *tag, fields: first.clone() });
            for (position, value) in choices
                .iter()
                .enumerate()
                .flat_map(|(position, all)| all[1..].iter().map(move |value| (position, value)))
            {
                let mut fields = first.clone();
                fields[position] = value.clone();
                values.push(Value { tag: *tag, fields });
            }
        }
        values
    }

    fn contains(&self, set: usize, value: &Value) -> bool {
        let variant = self.sets[set].variants.iter().find(|(tag, _)| *tag == value.tag);
        variant.is_some_and(|(_, fields)| {
            fields.iter().zip(&value.fields).all(|(&field, part)| self.contains(field, part))
        })
    }
}

fn variants(set: &Set, field: impl Fn(usize, usize) -> String, separator: &str) -> String {
    let variant = |(tag, fields): &(usize, Vec<usize>)| {
        let fields: Vec<_> = fields.iter().enumerate().map(|(position, &set)| field(position, set)).collect();
        if fields.is_empty() { format!("V{tag}") } else { format!("V{tag}({})", fields.join(separator)) }
    };
    set.variants.iter().map(variant).collect::<Vec<_>>().join(" | ")
}

#[test]
fn an_accepted_coercion_yields_a_member_of_its_result() {
    let sandbox = sandbox();
    let (mut proved_downward, mut refused) = (0, 0);
    for seed in 0..PROGRAMS {
        let model = Model::random(&mut Rng::with_seed(seed));
        let mut lines = [vec!["MODULE Main;".to_string()], model.source.clone()].concat();
        let mut coercions = Vec::new();
        // A result with an inst also tests the inst that COERCE builds.
        for (from, to) in (0..model.sets.len()).flat_map(|from| (0..model.sets.len()).map(move |to| (from, to))) {
            if model.sets[from].base == model.sets[to].base {
                let ((_, formal), (ty, result), name) =
                    (model.formal(from), model.formal(to), format!("P{from}To{to}"));
                lines.push(format!(
                    "PROCEDURE {name}(x: {formal}): {result} = BEGIN RETURN COERCE(x, T{ty}) END {name};"
                ));
                coercions.push((lines.len(), from, to));
            }
        }
        let source = lines.join("\n") + "\nBEGIN END Main.\n";
        let messages = sandbox.write("Main.m3", &source).m3("check -w --message-format short").stderr;
        let errors: BTreeSet<usize> =
            messages.lines().filter_map(|line| line.split(':').nth(1)?.parse().ok()).collect();
        assert!(
            errors.iter().all(|&line| line >= coercions[0].0),
            "seed {seed}: a declaration was refused\n{messages}"
        );

        for (line, from, to) in coercions {
            let is_upward = to < model.chains.len() && model.chains[model.formal(from).0].contains(&to);
            let context = format!("seed {seed}: {}\n{}", lines[line - 1], model.source.join("\n"));
            if errors.contains(&line) {
                assert!(!is_upward, "refused a coercion to a supertype, {context}");
                refused += 1;
            } else {
                assert!(model.values(from, DEPTH).iter().all(|value| model.contains(to, value)), "unsound, {context}");
                proved_downward += usize::from(!is_upward && from != to);
            }
        }
    }
    assert!(proved_downward > 100 && refused > 100, "too few of one kind: {proved_downward} proved, {refused} refused");
}

#[test]
fn the_manuals_programs_print_what_they_say() {
    let manual = include_str!("../../docs/unions.md");
    let programs: Vec<_> = manual.split("```modula3\n").skip(1).filter_map(|rest| rest.split("```").next()).collect();
    assert!(!programs.is_empty());
    for program in programs {
        let promised = program.split("(* prints ").skip(1).filter_map(|rest| rest.split(" *)").next());
        let output: String = promised.map(|line| format!("{line}\n")).collect();
        sandbox().write("Main.m3", program).m3("run --deny-warnings").exits_with(0).prints(&output);
    }
}

#[test]
fn coercing_emits_no_instruction() {
    let program = "MODULE Main;
        TYPE List = UNION Nil | Cons(tail: List) END; Some = List UNION Cons(tail: List) END;
        PROCEDURE Coerced(x: Some): List = BEGIN RETURN COERCE(x, List) END Coerced;
        PROCEDURE Plain(x: List): List = BEGIN RETURN x END Plain;
        BEGIN EVAL Plain(Coerced(Some.Cons(List.Nil))) END Main.";
    let sandbox = sandbox();
    sandbox.write("Main.m3", program).m3("build -O0 --emit llvm-ir -o Main.ll").exits_with(0);
    let code = String::from_utf8(sandbox.read("Main.ll")).unwrap();
    let instructions = |name: &str| {
        let definition =
            code.split("define ").find(|text| text.lines().next().is_some_and(|line| line.contains(name))).unwrap();
        definition.split("\n}").next().unwrap().lines().filter(|line| line.starts_with("  ")).count()
    };
    assert_eq!(instructions("@Main.Coerced("), instructions("@Main.Plain("));
}

fn sandbox() -> Sandbox {
    Sandbox::new(Path::new(env!("CARGO_BIN_EXE_m3")), &Path::new(env!("CARGO_TARGET_TMPDIR")).join("cache"))
}
