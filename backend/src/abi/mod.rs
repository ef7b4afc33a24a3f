//! How values cross a call. Every procedure follows its target's C convention, so that any can be a callback.
//!
//! A VAR or READONLY parameter is an address. An open array is the address of its elements, and then its lengths. Other
//! parameters and results travel as C's would, an array or a large set as a struct that holds one.

mod aarch64;
mod i686;
mod riscv64;
mod s390x;
mod x86_64;

use m3_frontend::hir::Mode;
use m3_frontend::types::{Layout, TypeId, TypeKind, Types};

use crate::ir::{Attribute, LARGEST_FIXED_FRAME, Parameter, Signature, Type};
use crate::representation::Representation;
use crate::target::Architecture;

/// A procedure type, lowered.
pub struct Convention {
    pub formals: Vec<(TypeId, Passing)>,
    pub result: Option<(TypeId, Passing)>,
    pub signature: Signature,
}

#[derive(Clone, Debug)]
pub enum Passing {
    /// In the type that it is stored as, or that C promotes it to.
    Scalar(Type),
    /// The address of the actual.
    Alias,
    /// The address of the elements, and this many lengths.
    OpenArray {
        lengths: usize,
    },
    Aggregate(Transport),
}

/// How a struct travels.
#[derive(Clone, Debug)]
pub enum Transport {
    /// As these values, each with its offset in bytes. They may reach past its end, up to a multiple of 8.
    Pieces(Vec<(u64, Type)>),
    /// Copied among the arguments on the stack.
    Stack,
    /// As the address of a copy, or for a result, of the place for it.
    Address,
}

/// What a procedure takes besides its declared parameters.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Variant {
    /// An object comes first.
    pub has_receiver: bool,
    /// The frame of the enclosing procedure comes last.
    pub has_static_link: bool,
    /// C is not told the lengths of open arrays.
    pub is_external: bool,
    /// The formals after so many stand for C's `...`.
    pub fixed_formals: Option<usize>,
}

/// How many parameters one of the C library's variadic functions declares.
pub fn fixed_formals_in_libc(symbol: &str) -> Option<usize> {
    match symbol {
        "printf" | "scanf" | "prctl" | "syscall" | "warn" | "warnx" => Some(1),
        "fprintf" | "dprintf" | "sprintf" | "asprintf" | "fscanf" | "sscanf" | "syslog" | "err" | "errx" => Some(2),
        "open" | "fcntl" | "ioctl" | "execl" | "execle" | "execlp" => Some(2),
        "snprintf" | "openat" => Some(3),
        _ => None,
    }
}

/// One target's rules. It is asked about the result and then about each argument, and counts the registers used.
trait Rules {
    fn result(&mut self, aggregate: &Aggregate) -> Transport;

    fn argument(&mut self, aggregate: &Aggregate) -> Transport;

    fn scalar_argument(&mut self, _: Type) {}

    /// The remaining arguments stand for `...`.
    fn begin_variable_arguments(&mut self) {}

    /// The attribute that tells how an integer is widened to a register.
    fn extension(&self, bits: u32, is_signed: bool) -> Option<&'static str> {
        (bits < 32).then_some(extension_by(is_signed))
    }

    /// The attribute for an integer that holds part of a struct.
    fn piece_extension(&self) -> Option<&'static str> {
        None
    }

    /// The alignment of a struct among the arguments on the stack.
    fn stack_alignment(&self) -> u64 {
        8
    }
}

fn extension_by(is_signed: bool) -> &'static str {
    if is_signed { "signext" } else { "zeroext" }
}

/// A struct, as calling conventions see one.
struct Aggregate {
    bytes: u64,
    /// Empty if it is too large for registers on every target.
    scalars: Vec<Member>,
}

#[derive(Clone, Copy)]
struct Member {
    /// The bytes that it touches.
    start: u64,
    end: u64,
    ty: Type,
    is_in_array: bool,
}

impl Aggregate {
    const LARGEST_IN_REGISTERS: u64 = 32;

    fn new(types: &Types, ty: TypeId) -> Self {
        let mut aggregate = Self { bytes: types.layout(ty).bytes(), scalars: Vec::new() };
        if aggregate.bytes <= Self::LARGEST_IN_REGISTERS {
            aggregate.add(types, types.unpacked(ty), 0, false);
        }
        aggregate
    }

    fn add(&mut self, types: &Types, ty: TypeId, offset: u64, is_in_array: bool) {
        let bits = types.component_bits(ty);
        match types.base_kind(ty) {
            _ if bits == 0 => {}
            TypeKind::Record(fields) => {
                for (index, field) in fields.iter().enumerate() {
                    m3_frontend::deep(|| {
                        self.add(types, field.ty, offset + types.field_offset(ty, index), is_in_array)
                    });
                }
            }
            TypeKind::Array { element, .. } => {
                for position in 0..types.length(ty).unwrap_or(0).min(bits) {
                    self.add(types, *element, offset + position * types.component_bits(*element), true);
                }
            }
            _ if bits > 64 => {
                let words = (offset / 8..(offset + bits).div_ceil(8)).step_by(8);
                self.scalars.extend(words.map(|start| Member {
                    start,
                    end: start + 8,
                    ty: Type::INT64,
                    is_in_array: true,
                }));
            }
            _ => {
                let (start, end) = (offset / 8, (offset + bits).div_ceil(8));
                let is_whole = bits == types.layout(ty).bits && offset.is_multiple_of(types.layout(ty).alignment);
                let ty = types.stored_type(ty).filter(|_| is_whole).unwrap_or(Type::Int((end - start) as u32 * 8));
                self.scalars.push(Member { start, end, ty, is_in_array });
            }
        }
    }

    /// In one or two integer registers, or else by address.
    fn in_double_words(&self) -> Transport {
        match self.bytes {
            0 => Transport::Pieces(Vec::new()),
            1..=8 => Transport::Pieces(vec![(0, Type::INT64)]),
            9..=16 => Transport::Pieces(vec![(0, Type::Int64s(2))]),
            _ => Transport::Address,
        }
    }
}

impl Convention {
    pub fn new(architecture: Architecture, types: &Types, procedure: TypeId, variant: Variant) -> Self {
        let rules: &mut dyn Rules = match architecture {
            Architecture::X86_64 => &mut x86_64::Rules::default(),
            Architecture::AArch64 => &mut aarch64::Rules,
            Architecture::RiscV64 => &mut riscv64::Rules::default(),
            Architecture::I686 => &mut i686::Rules,
            Architecture::S390x => &mut s390x::Rules,
        };
        let mut lowering = Lowering { types, rules, signature: Signature::default(), stacked_bytes: 0 };
        let declared = types.signature(procedure);
        let result = declared.result.map(|ty| (ty, lowering.result(ty)));
        let receiver = variant.has_receiver.then_some((Mode::Value, TypeId::ROOT));
        let link = variant.has_static_link.then_some((Mode::Value, TypeId::ADDRESS));
        let formals = receiver.into_iter().chain(declared.formals.iter().map(|formal| (formal.mode, formal.field.ty)));
        let lower = |(position, (mode, ty))| {
            if Some(position) == variant.fixed_formals {
                lowering.signature.fixed_parameters = Some(lowering.signature.parameters.len());
                lowering.rules.begin_variable_arguments();
            }
            (ty, lowering.formal(mode, ty, variant))
        };
        let formals = formals.chain(link).enumerate().map(lower).collect();
        Self { formals, result, signature: lowering.signature }
    }

    /// That of a C function. It is variadic if it has `fixed_formals`, and the formals after those are then promoted.
    pub fn external(
        architecture: Architecture,
        types: &Types,
        procedure: TypeId,
        fixed_formals: Option<usize>,
    ) -> Self {
        let variant = Variant { is_external: true, fixed_formals, ..Variant::default() };
        let mut convention = Self::new(architecture, types, procedure, variant);
        let Signature { parameters, fixed_parameters, .. } = &mut convention.signature;
        // Code that was written for CM3 marks no function as variadic. x86-64 tells such a function how many floats there
        // are, which does others no harm.
        let mut after_floats = parameters.iter().skip_while(|parameter| parameter.ty.is_float());
        if architecture == Architecture::X86_64 && after_floats.any(|parameter| parameter.ty.is_float()) {
            fixed_parameters.get_or_insert(parameters.len());
        }
        convention
    }

    /// Whether the first argument is the address at which the result goes.
    pub fn returns_in_memory(&self) -> bool {
        matches!(self.result, Some((_, Passing::Aggregate(Transport::Address))))
    }
}

impl Passing {
    /// How many of LLVM's parameters it takes.
    pub fn width(&self) -> usize {
        match self {
            Self::OpenArray { lengths } => 1 + lengths,
            Self::Aggregate(Transport::Pieces(pieces)) => pieces.len(),
            Self::Scalar(_) | Self::Alias | Self::Aggregate(_) => 1,
        }
    }
}

struct Lowering<'a> {
    types: &'a Types,
    rules: &'a mut dyn Rules,
    signature: Signature,
    /// Of the aggregates that are copied to the stack.
    stacked_bytes: u64,
}

impl Lowering<'_> {
    fn result(&mut self, ty: TypeId) -> Passing {
        if let Some(stored) = self.types.stored_type(ty) {
            self.signature.results.push(stored);
            self.signature.result_attributes.extend(self.extension(ty, stored));
            return Passing::Scalar(stored);
        }
        let transport = self.rules.result(&Aggregate::new(self.types, ty));
        if let Transport::Pieces(pieces) = &transport {
            self.signature.results.extend(pieces.iter().map(|piece| piece.1));
        } else {
            let layout = self.types.layout(ty);
            let attributes = [Attribute::Sized("sret", layout.bytes()), Attribute::Flag("noalias"), alignment(layout)];
            self.push_scalar(Type::Pointer, attributes.into());
        }
        Passing::Aggregate(transport)
    }

    fn formal(&mut self, mode: Mode, ty: TypeId, variant: Variant) -> Passing {
        let (rank, _) = self.types.open_rank(ty);
        if rank > 0 {
            let lengths = if variant.is_external { 0 } else { rank };
            self.push_scalar(Type::Pointer, Vec::new());
            (0..lengths).for_each(|_| self.push_scalar(Type::Int(self.types.model().word_bits), Vec::new()));
            return Passing::OpenArray { lengths };
        }
        if mode != Mode::Value {
            self.push_scalar(Type::Pointer, Vec::new());
            return Passing::Alias;
        }
        if let Some(stored) = self.types.stored_type(ty) {
            let stored = match (self.signature.fixed_parameters, stored) {
                (Some(_), Type::Float) => Type::Double,
                (Some(_), Type::Int(..32)) => Type::Int(32),
                _ => stored,
            };
            self.push_scalar(stored, self.extension(ty, stored).into_iter().collect());
            return Passing::Scalar(stored);
        }
        let layout = self.types.layout(ty);
        let transport = match self.rules.argument(&Aggregate::new(self.types, ty)) {
            // LLVM cannot pass so much on the stack, for C either.
            Transport::Stack if self.stacked_bytes + layout.bytes() > LARGEST_FIXED_FRAME => Transport::Address,
            transport => transport,
        };
        match &transport {
            Transport::Pieces(pieces) => {
                for &(_, ty) in pieces {
                    let extension = self.rules.piece_extension().filter(|_| matches!(ty, Type::Int(..64)));
                    let attributes = extension.into_iter().map(Attribute::Flag).collect();
                    self.signature.parameters.push(Parameter { ty, attributes });
                }
            }
            Transport::Stack => {
                self.stacked_bytes += layout.bytes();
                let alignment = Attribute::Number("align", self.rules.stack_alignment());
                let attributes = vec![Attribute::Sized("byval", layout.bytes()), alignment];
                self.signature.parameters.push(Parameter { ty: Type::Pointer, attributes });
            }
            Transport::Address => self.push_scalar(Type::Pointer, vec![Attribute::Flag("noalias"), alignment(layout)]),
        }
        Passing::Aggregate(transport)
    }

    fn push_scalar(&mut self, ty: Type, attributes: Vec<Attribute>) {
        self.rules.scalar_argument(ty);
        self.signature.parameters.push(Parameter { ty, attributes });
    }

    fn extension(&self, ty: TypeId, stored: Type) -> Option<Attribute> {
        let Type::Int(bits) = stored else { return None };
        self.rules.extension(bits, self.types.is_signed(ty)).map(Attribute::Flag)
    }
}

fn alignment(layout: Layout) -> Attribute {
    Attribute::Number("align", layout.alignment_bytes())
}
