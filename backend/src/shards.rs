//! How a large program is shared among threads, once the optimizer has seen all of it.
//!
//! Each shard defines a run of neighbouring functions, and the data that they are the first to use. It also gets copies of
//! the small functions and the constants that those name, so that it can still inline and fold them. Only the program
//! decides the plan, so the result is the same on any number of cores.

use std::collections::BinaryHeap;

use crate::ir::{Share, Symbol, SymbolKind};

/// In LLVM's instructions before any optimization: about 6,000 lines.
const SMALLEST_SHARD: usize = 40_000;
/// Each shard starts by reading the whole program.
const MOST_SHARDS: usize = 32;

/// The size of the largest function that is copied to its caller's shard.
const LARGEST_COPY: usize = 150;

pub fn count(instructions: usize) -> usize {
    (instructions / SMALLEST_SHARD).clamp(1, MOST_SHARDS)
}

/// For each shard, its share in each symbol.
pub fn plan(symbols: &[Symbol], count: usize) -> Vec<Vec<Share>> {
    let owners = owners(symbols, count);
    let mut shares: Vec<_> = (0..count).map(|shard| shares(symbols, &owners, shard)).collect();
    for shard in 0..count {
        for user in 0..symbols.len() {
            if shares[shard][user] != Share::Nothing {
                let foreign = symbols[user].uses.iter().filter(|&&used| owners[used] != shard);
                foreign.for_each(|&used| shares[owners[used]][used] = Share::Exported);
            }
        }
    }
    shares
}

fn owners(symbols: &[Symbol], count: usize) -> Vec<usize> {
    let total: usize = symbols.iter().map(Symbol::instructions).sum();
    let (mut owners, mut done) = (vec![None; symbols.len()], 0);
    for (index, function) in symbols.iter().enumerate().filter(|(_, symbol)| symbol.instructions() > 0) {
        let shard = done * count / total;
        done += function.instructions();
        let mut unowned = vec![index];
        while let Some(symbol) = unowned.pop() {
            if owners[symbol].is_none() {
                owners[symbol] = Some(shard);
                unowned.extend(symbols[symbol].uses.iter().filter(|&&used| symbols[used].instructions() == 0));
            }
        }
    }
    owners.into_iter().map(Option::unwrap_or_default).collect()
}

fn shares(symbols: &[Symbol], owners: &[usize], shard: usize) -> Vec<Share> {
    let mut shares: Vec<_> =
        owners.iter().map(|&owner| if owner == shard { Share::Private } else { Share::Nothing }).collect();
    // Each user comes with the size up to which what it uses is copied. That shrinks with every step away from the shard.
    let mut users: BinaryHeap<_> =
        (0..symbols.len()).filter(|&symbol| owners[symbol] == shard).map(|symbol| (LARGEST_COPY, symbol)).collect();
    while let Some((limit, user)) = users.pop() {
        for &used in &symbols[user].uses {
            let is_worth_copying = match symbols[used].kind {
                SymbolKind::Function { instructions } => instructions <= limit,
                SymbolKind::Constant => limit > 0,
                SymbolKind::Variable => false,
            };
            if is_worth_copying && shares[used] == Share::Nothing {
                shares[used] = Share::Copy;
                users.push((limit * 2 / 3, used));
            }
        }
    }
    shares
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn shards_copy_what_is_small_and_export_what_others_name() {
        let function =
            |instructions, uses: &[usize]| Symbol { kind: SymbolKind::Function { instructions }, uses: uses.into() };
        let data = |kind| Symbol { kind, uses: Vec::new() };
        let symbols = [
            function(10, &[4, 5]),
            function(500, &[6]),
            function(500, &[]),
            function(1000, &[0, 1]),
            data(SymbolKind::Variable),
            data(SymbolKind::Constant),
            data(SymbolKind::Variable),
        ];
        use Share::{Copy, Exported, Nothing, Private};
        let first = [Exported, Exported, Private, Nothing, Exported, Exported, Private];
        assert_eq!(plan(&symbols, 2), [first, [Copy, Nothing, Nothing, Private, Nothing, Copy, Nothing]]);
    }
}
