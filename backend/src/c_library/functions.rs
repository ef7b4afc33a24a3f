//! The functions of the header. Each puts its arguments in a struct, and has the runtime call a second function that checks
//! them, calls Modula-3, and holds the references that come back.

use std::fmt::Write;

use m3_frontend::hir::{Mode, Range};
use m3_frontend::types::{Raises, TypeId};

use super::types::{declaration, holds, parameter_list};
use super::{Expressed, Writer, literal};
use crate::representation::Representation;

/// What a function does.
pub enum Action {
    /// Calls the procedure with this symbol.
    Call(String),
    /// Calls the first argument's method that lies so many bytes into its type's descriptor.
    Dispatch(u64),
    New {
        typecode: usize,
    },
    Read(Variable),
    /// Takes the value as its last argument.
    Write(Variable),
}

#[derive(Clone)]
pub enum Variable {
    Global(String),
    /// So many bytes into the first argument.
    Field(u64),
}

pub struct Function<'a> {
    pub name: String,
    pub formals: Vec<(&'a str, Mode, TypeId)>,
    pub result: Option<TypeId>,
    pub raises: &'a Raises,
    pub action: Action,
}

/// One of the C function's parameters.
struct Argument {
    name: String,
    ty: String,
}

/// The statements around the call, and the arguments of the call itself.
#[derive(Default)]
struct Body {
    before: String,
    actuals: Vec<String>,
    after: String,
}

impl Writer<'_> {
    pub(super) fn function(&mut self, function: &Function) -> Expressed<()> {
        let types = &self.world.program.types;
        let outputs = function.formals.iter().filter(|formal| formal.1 == Mode::Var).map(|formal| formal.2);
        for ty in outputs.chain(function.result) {
            if holds(types, ty, &|part| types.is_procedure(part)) {
                return Err(self.c.because(ty, "would give C a Modula-3 procedure to call"));
            } else if types.is_open_array(ty) && types.is_traced(ty) {
                return Err(self.c.because(ty, "as a VAR parameter would hide traced references from the collector"));
            }
        }
        let arguments = self.arguments(function)?;
        let result =
            function.result.map(|ty| self.c.spell_value(ty, &format!("{}_result", function.name))).transpose()?;
        let name = self.c.names.fresh(&function.name);
        let shown: Vec<_> = arguments.iter().map(|Argument { name, ty }| declaration(ty, name)).collect();
        let heading = declaration(result.as_deref().unwrap_or("void"), &name);
        let _ =
            writeln!(self.declarations, "{heading}({});{}", parameter_list(&shown), self.raises_note(function.raises));

        let body = self.body(function, &name, &arguments, result.as_deref())?;
        let numbered: Vec<_> =
            (0..).zip(&arguments).map(|(n, argument)| declaration(&argument.ty, &format!("a{n}"))).collect();
        let fields: String = numbered.iter().map(|field| format!("{field}; ")).collect();
        let values: String = (0..arguments.len()).map(|n| format!(".a{n} = a{n}, ")).collect();
        let _ = write!(
            self.glue,
            "\nstruct RTData_{name} {{ {fields}{}; }};\n\
             static void RTBody_{name}(void *data) {{\n  struct RTData_{name} *call = data;\n{body}}}\n\
             {heading}({}) {{\n  struct RTData_{name} call = {{{values}.result = {{0}}}};\n  \
             RTHost__Call(RTBody_{name}, &call, sizeof call);\n{}}}\n",
            declaration(result.as_deref().unwrap_or("char"), "result[1]"),
            parameter_list(&numbered),
            if result.is_some() { "  return *call.result;\n" } else { "" },
        );
        self.symbols.push(name);
        Ok(())
    }

    fn arguments(&mut self, function: &Function) -> Expressed<Vec<Argument>> {
        let mut arguments = Vec::new();
        for &(name, mode, ty) in &function.formals {
            let parameter = self.c.parameter(mode, ty, &format!("{}_{name}", function.name))?;
            arguments.push(Argument { name: name.into(), ty: parameter.ty });
            arguments.extend((0..parameter.lengths).map(|dimension| {
                let number = if parameter.lengths > 1 { dimension.to_string() } else { String::new() };
                Argument { name: format!("{name}_length{number}"), ty: "intptr_t".into() }
            }));
        }
        let mut scope = self.c.names.inner();
        arguments.iter_mut().for_each(|argument| argument.name = scope.fresh(&argument.name));
        Ok(arguments)
    }

    fn raises_note(&self, raises: &Raises) -> String {
        let show = |&exception| self.world.program.show_exception(exception, None);
        match raises {
            Raises::Listed(listed) if listed.is_empty() => String::new(),
            Raises::Listed(listed) => {
                format!(" /* fails if it raises {} */", listed.iter().map(show).collect::<Vec<_>>().join(" or "))
            }
            Raises::Any => " /* fails if it raises an exception */".into(),
        }
    }

    fn body(
        &mut self,
        function: &Function,
        name: &str,
        arguments: &[Argument],
        result: Option<&str>,
    ) -> Expressed<String> {
        let mut body = Body::default();
        for &(_, mode, ty) in &function.formals {
            self.pass(&mut body, name, arguments, mode, ty)?;
        }
        let Body { mut before, actuals, mut after } = body;
        let require = |test: &str, fault: &str| format!("  if (!({test})) RTHost__Refuse(\"{name} {fault}\");\n");
        if let Action::Dispatch(_) | Action::Read(Variable::Field(_)) | Action::Write(Variable::Field(_)) =
            function.action
        {
            before += &require("call->a0", "was given NULL for the object");
        }
        let types: Vec<_> = arguments.iter().map(|argument| argument.ty.clone()).collect();
        let (result_type, types, list) = (result.unwrap_or("void"), parameter_list(&types), actuals.join(", "));
        let mut variable = |variable: &Variable, ty: &str| match variable {
            Variable::Global(symbol) => {
                let _ = writeln!(before, "  extern {ty} RTVariable_{name} __asm__(\"{symbol}\");");
                format!("RTVariable_{name}")
            }
            Variable::Field(offset) => format!("*({ty} *)((char *)call->a0 + {offset})"),
        };
        let value = match &function.action {
            Action::Read(source) => variable(source, result_type),
            Action::Write(target) => {
                let last = arguments.len() - 1;
                format!("{} = {}", variable(target, &arguments[last].ty), actuals[last])
            }
            Action::Call(symbol) => {
                let _ = writeln!(before, "  {result_type} RTCallee_{name}({types}) __asm__(\"{symbol}\");");
                format!("RTCallee_{name}({list})")
            }
            Action::Dispatch(offset) => {
                let _ = writeln!(
                    before,
                    "  void (*method)(void) = *(void (**)(void))(((char **)call->a0)[-1] + {offset});"
                );
                before += &require("method", "found that the object's method is NIL");
                format!("(({result_type} (*)({types}))method)({list})")
            }
            Action::New { typecode } => format!("RTHost__New({typecode})"),
        };
        if let Some(ty) = function.result {
            after += &self.c.for_each_reference(ty, "call->result[0]", &hold);
        }
        let assignment = if result.is_some() { "*call->result = " } else { "" };
        Ok(format!("  (void)call;\n{before}  {assignment}{value};\n{after}"))
    }

    /// Adds the next formal to `body`.
    fn pass(
        &mut self,
        body: &mut Body,
        function: &str,
        arguments: &[Argument],
        mode: Mode,
        ty: TypeId,
    ) -> Expressed<()> {
        let (types, first) = (&self.world.program.types, body.actuals.len());
        let (rank, given) = (types.open_rank(ty).0, format!("call->a{first}"));
        body.actuals.extend((first..=first + rank).map(|position| format!("call->a{position}")));
        let mut refuse_if = |test: &str, position: usize, what: &str| {
            let formal = &arguments[position].name;
            let _ =
                writeln!(body.before, "  if ({test}) RTHost__Refuse(\"{function} was given {what} for {formal}\");");
        };
        let lengths = first + 1..=first + rank;
        lengths
            .clone()
            .for_each(|position| refuse_if(&format!("call->a{position} < 0"), position, "a negative number"));
        if mode != Mode::Value || rank > 0 {
            let has_elements: String = lengths.map(|position| format!(" && call->a{position}")).collect();
            refuse_if(&format!("!{given}{has_elements}"), first, "NULL");
        } else if let Some(Range { first: low, last: high }) = types.range(ty).filter(|range| {
            !types.same(ty, TypeId::BOOLEAN) && range.len() < 1 << types.scalar_bits(ty, types.layout(ty).bits)
        }) {
            let test = format!(
                "(int64_t){given} < {} || (int64_t){given} > {}",
                literal::integer(low),
                literal::integer(high)
            );
            refuse_if(&test, first, &format!("a value outside [{low} .. {high}]"));
        }
        if mode == Mode::Var && types.is_traced(ty) {
            // The collector sees the copy, which is on the stack.
            let copy = format!("copy{first}");
            let _ = writeln!(body.before, "  {} = *{given};", declaration(&self.c.spell(ty, "")?, &copy));
            body.after += &self.c.for_each_reference(ty, &copy, &hold);
            body.after += &self
                .c
                .for_each_reference(ty, &format!("{given}[0]"), &|place| format!("  RTHandle__Release({place});\n"));
            let _ = writeln!(body.after, "  *{given} = {copy};");
            body.actuals[first] = format!("&{copy}");
        }
        Ok(())
    }
}

fn hold(place: &str) -> String {
    format!("  RTHandle__Hold({place});\n")
}
