//! LLVM's optimizer and code generator for one target.

use std::ffi::CStr;
use std::sync::Once;

use inkwell::OptimizationLevel;
use inkwell::llvm_sys::support::LLVMParseCommandLineOptions;
use inkwell::passes::PassBuilderOptions;
use inkwell::targets::{
    FileType, InitializationConfig, RelocMode, Target, TargetMachine, TargetMachineOptions, TargetTriple,
};

use super::anchor::Anchor;
use super::{Built, IndirectCalls, Module};
use crate::{Error, Format, OptLevel, Options};

/// LLVM's name for the processor that this compiler runs on.
pub fn host_cpu() -> String {
    TargetMachine::get_host_cpu_name().to_string_lossy().into_owned()
}

/// The version of the LLVM library that was loaded.
pub fn llvm_version() -> String {
    let (major, minor, patch) = inkwell::support::get_llvm_version();
    format!("{major}.{minor}.{patch}")
}

/// Where LLVM's defaults, which are meant for C, do not suit checked code.
const TUNING: [&CStr; 4] = [
    // A vectorized loop first tests that its arrays do not overlap. Hoisted out of an outer loop, that test covers all
    // the rounds until a subscript check would fail. So it reaches far into other objects, and finds overlaps there.
    c"-hoist-runtime-checks=false",
    // After unrolling a loop in part, LLVM 22 merges its loads, and crashes on those of an `invariant.group` that reaches
    // outside the loop (llvm-project#222852). Short loops are still unrolled in full, and vector loops interleaved.
    c"-unroll-runtime=false",
    c"-unroll-allow-partial=false",
    // A frame is probed on entry. An inlined one would overflow the stack even where the procedure is never called.
    c"-inline-max-stacksize=65536",
];

fn apply_tuning() {
    let words: Vec<_> = [c"m3"].into_iter().chain(TUNING).map(CStr::as_ptr).collect();
    // SAFETY: the words are static C strings, and as many as is said.
    unsafe { LLVMParseCommandLineOptions(words.len() as i32, words.as_ptr(), c"".as_ptr()) }
}

pub struct Machine {
    pub(super) llvm: TargetMachine,
    pub(super) cpu: String,
    pub(super) features: &'static str,
    level: OptLevel,
    verifies: bool,
}

impl Machine {
    pub fn new(options: &Options) -> Result<Self, Error> {
        static INITIALIZE: Once = Once::new();
        INITIALIZE.call_once(|| {
            let parts = InitializationConfig { disassembler: false, ..InitializationConfig::default() };
            Target::initialize_x86(&parts);
            Target::initialize_aarch64(&parts);
            Target::initialize_riscv(&parts);
            Target::initialize_system_z(&parts);
            apply_tuning();
        });

        let target = options.target;
        let cpu = options.cpu.as_deref().unwrap_or(target.baseline_cpu);
        let level = match options.level {
            OptLevel::O0 => OptimizationLevel::None,
            OptLevel::O1 => OptimizationLevel::Less,
            OptLevel::O2 => OptimizationLevel::Default,
            OptLevel::O3 => OptimizationLevel::Aggressive,
        };
        let settings = (TargetMachineOptions::new().set_cpu(cpu).set_features(target.features))
            .set_abi(target.abi_name)
            .set_level(level)
            .set_reloc_mode(RelocMode::PIC);
        let triple = TargetMachine::normalize_triple(&TargetTriple::create(target.triple));
        let llvm = Target::from_triple(&triple)
            .ok()
            .and_then(|llvm| llvm.create_target_machine_from_options(&triple, settings));
        let llvm = llvm.ok_or(Error::MissingTarget(target.name))?;
        let verifies = options.verify || cfg!(debug_assertions);
        Ok(Self { llvm, cpu: cpu.into(), features: target.features, level: options.level, verifies })
    }

    /// Drops what a whole program does not use.
    pub fn prune(&self, module: &Module) {
        self.verify(module);
        self.run(module, "globaldce");
    }

    /// Draws the conclusions that take the whole program, and that a shard of it could not.
    pub fn prepare_to_split(&self, module: &Module) {
        if self.level > OptLevel::O0 {
            let simplify = "function(simplifycfg,sroa,early-cse)";
            self.run(module, &format!("{simplify},ipsccp,globalopt,deadargelim,cgscc(function-attrs),globaldce"));
        }
    }

    pub fn optimize(&self, module: &Module) {
        self.verify(module);
        match self.level {
            OptLevel::O0 => {}
            OptLevel::O1 => self.run(module, "default<O1>"),
            OptLevel::O2 => self.run(module, "default<O2>"),
            OptLevel::O3 => self.run(module, "default<O3>"),
        }
    }

    /// Inlines what was defined after [`Machine::optimize`], and generates code.
    pub fn emit(&self, module: &Module, format: Format, indirect_calls: IndirectCalls) -> Vec<u8> {
        if self.level > OptLevel::O0 {
            self.run(module, "always-inline");
        }
        module.write_whole_words();
        module.add_anchors(if self.level > OptLevel::O0 { Anchor::Assembly } else { Anchor::Spill }, indirect_calls);
        module.separate_sections();
        self.verify(module);
        if self.verifies
            && let Err(problem) = module.verify_anchors(indirect_calls)
        {
            panic!("the collector could miss an object: {problem}");
        }
        let file_type = match format {
            Format::LlvmIr => return module.llvm.print_to_string().to_bytes().into(),
            Format::Assembly => FileType::Assembly,
            Format::Object => FileType::Object,
        };
        self.llvm.write_to_memory_buffer(&module.llvm, file_type).built().as_slice().into()
    }

    fn run(&self, module: &Module, passes: &str) {
        self.run_on(&module.llvm, passes);
    }

    pub(super) fn run_on(&self, module: &inkwell::module::Module, passes: &str) {
        let (options, is_thorough) = (PassBuilderOptions::create(), self.level >= OptLevel::O2);
        options.set_loop_vectorization(is_thorough);
        options.set_loop_interleaving(is_thorough);
        options.set_loop_slp_vectorization(is_thorough);
        options.set_loop_unrolling(is_thorough);
        module.run_passes(passes, &self.llvm, options).built();
    }

    fn verify(&self, module: &Module) {
        if self.verifies
            && let Err(message) = module.llvm.verify()
        {
            panic!("invalid LLVM IR for {}:\n{}", module.llvm.get_name().to_string_lossy(), message.to_string_lossy());
        }
    }
}
