//! Splitting a module among threads. Each needs a context of its own, so the module travels as bitcode.

use inkwell::GlobalVisibility;
use inkwell::memory_buffer::MemoryBuffer;
use inkwell::module::Linkage;
use inkwell::values::{BasicValue, FunctionValue, GlobalValue, InstructionValue};
use rustc_hash::FxHashMap;

use super::module::definitions;
use super::node::Node;
use super::{Built, Machine, Module};

/// A definition. It is known by its position among those of its module.
pub struct Symbol {
    pub kind: SymbolKind,
    pub uses: Vec<usize>,
}

#[derive(Clone, Copy)]
pub enum SymbolKind {
    Function { instructions: usize },
    Constant,
    Variable,
}

impl Symbol {
    pub fn instructions(&self) -> usize {
        match self.kind {
            SymbolKind::Function { instructions } => instructions,
            SymbolKind::Constant | SymbolKind::Variable => 0,
        }
    }
}

/// What one shard has of a symbol.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Share {
    /// The definition, which no other shard needs.
    Private,
    /// The definition, which others name.
    Exported,
    /// Another's definition, for the optimizer's eyes only.
    Copy,
    Nothing,
}

impl Module<'_> {
    pub fn instruction_count(&self) -> usize {
        self.llvm.get_functions().flat_map(instructions).count()
    }

    pub fn symbols(&self) -> Vec<Symbol> {
        let positions: FxHashMap<_, _> = definitions(&self.llvm).map(node).zip(0..).collect();
        let symbol = |kind, mut users: Vec<Node>| {
            let mut uses = Vec::new();
            while let Some(user) = users.pop() {
                for operand in user.operands() {
                    match positions.get(&operand) {
                        Some(&position) => uses.push(position),
                        None if operand.is_constant() && !operand.is_global() => users.push(operand),
                        None => {}
                    }
                }
            }
            uses.sort_unstable();
            uses.dedup();
            Symbol { kind, uses }
        };
        let functions =
            self.llvm.get_functions().filter(|function| function.count_basic_blocks() > 0).map(|function| {
                let body: Vec<_> = instructions(function).map(Node::from).collect();
                symbol(SymbolKind::Function { instructions: body.len() }, body)
            });
        let data = self.llvm.get_globals().filter(|global| !global.is_declaration()).map(|global| {
            let kind = if global.is_constant() { SymbolKind::Constant } else { SymbolKind::Variable };
            symbol(kind, vec![node(global)])
        });
        functions.chain(data).collect()
    }

    pub fn bitcode(&self) -> Vec<u8> {
        self.llvm.write_bitcode_to_memory().as_slice().into()
    }

    /// Takes in one shard of another module. `shares` has an entry for each of that one's [`Module::symbols`].
    pub fn add_shard(&self, bitcode: &[u8], shares: &[Share], machine: &Machine) {
        let buffer = MemoryBuffer::create_from_memory_range(bitcode, "shard");
        let shard = inkwell::module::Module::parse_bitcode_from_buffer(&buffer, self.context).built();
        let mut copies = Vec::new();
        for (position, (symbol, share)) in definitions(&shard).zip(shares).enumerate().collect::<Vec<_>>() {
            match share {
                Share::Private => {}
                Share::Exported => publish(symbol, position),
                Share::Copy => {
                    publish(symbol, position);
                    copies.push(symbol);
                }
                // SAFETY: it is one of LLVM's own lists, which nothing uses.
                Share::Nothing if symbol.get_linkage() == Linkage::Appending => unsafe { symbol.delete() },
                Share::Nothing => {
                    publish(symbol, position);
                    symbol.set_linkage(Linkage::AvailableExternally);
                }
            }
        }
        // LLVM's C interface has no other way to turn a definition into a declaration.
        machine.run_on(&shard, "elim-avail-extern");
        copies.into_iter().for_each(|symbol| symbol.set_linkage(Linkage::AvailableExternally));
        self.llvm.link_in_module(shard).built();
    }
}

/// Lets every shard name the symbol.
fn publish(symbol: GlobalValue, position: usize) {
    if symbol.get_name().is_empty() {
        symbol.set_name(&format!("CONST.{position}"));
    }
    if symbol.get_linkage() != Linkage::External {
        symbol.set_linkage(Linkage::External);
        symbol.set_visibility(GlobalVisibility::Hidden);
    }
}

fn instructions(function: FunctionValue<'_>) -> impl Iterator<Item = InstructionValue<'_>> {
    function.get_basic_block_iter().flat_map(|block| block.get_instructions())
}

fn node(symbol: GlobalValue<'_>) -> Node<'_> {
    symbol.as_basic_value_enum().into()
}
