//! Taking one part of a program through LLVM. Any number of threads may do so at once.

use rayon::prelude::*;

use crate::ir::{Context, FloatEnvironment, Machine, Module};
use crate::object::Object;
use crate::{Error, Format, Input, OptLevel, Options, Part, shards};

/// Compiles one part of a program into one file.
pub fn emit(input: Input, part: Part, options: &Options, format: Format) -> Result<Vec<u8>, Error> {
    let options = &options_for(input, part, options);
    let (machine, context) = (Machine::new(options)?, Context::create());
    let mut object = start(input, part, options, format, &context, &machine);
    object.define(&machine);
    object.finish(&machine, format)
}

/// Compiles one part for the linker. A large whole program becomes several objects, which are optimized in parallel.
pub fn emit_objects(input: Input, part: Part, options: &Options) -> Result<Vec<Vec<u8>>, Error> {
    let options = &options_for(input, part, options);
    let (bitcode, plan) = {
        let (machine, context) = (Machine::new(options)?, Context::create());
        let mut object = start(input, part, options, Format::Object, &context, &machine);
        object.define(&machine);
        // Every shard would describe every variable, and a debugger might pick one that lacks it.
        let may_split = object.is_whole_program() && !options.debug_info;
        let count = if may_split { shards::count(object.module.instruction_count()) } else { 1 };
        if count == 1 {
            return Ok(vec![object.finish(&machine, Format::Object)?]);
        }
        machine.prepare_to_split(&object.module);
        (object.module.bitcode(), shards::plan(&object.module.symbols(), count))
    };
    let emit_shard = |shares: &Vec<_>| {
        let (machine, context) = (Machine::new(options)?, Context::create());
        let mut object = start(input, part, options, Format::Object, &context, &machine);
        object.finish_debug_info();
        object.module.add_shard(&bitcode, shares, &machine);
        object.finish(&machine, Format::Object)
    };
    plan.par_iter().with_max_len(1).map(emit_shard).collect()
}

fn options_for(input: Input, part: Part, options: &Options) -> Options {
    let is_cold = matches!(part, Part::Module(unit) if input.world.program.units[unit].is_cold);
    Options { level: if is_cold { OptLevel::O0 } else { options.level }, ..options.clone() }
}

fn start<'ll>(
    input: Input<'ll>,
    part: Part,
    options: &'ll Options,
    format: Format,
    context: &'ll Context,
    machine: &Machine,
) -> Object<'ll> {
    let name = match part {
        Part::Module(unit) => input.world.program.units[unit].symbol.as_str(),
        Part::Program | Part::Whole { .. } => "program",
    };
    let floats =
        if input.world.hazards.observes_floats { FloatEnvironment::Observed } else { FloatEnvironment::Default };
    let module = Module::new(context, name, machine, floats);
    if format == Format::Object {
        module.discard_local_names();
    }
    Object::new(input, part, options, module)
}
