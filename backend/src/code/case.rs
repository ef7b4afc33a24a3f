//! CASE. Labels go to a `switch`, but for long ranges, which are tested where that finds nothing.

use m3_frontend::hir::{CaseArm, ExprId, Stmt};

use super::Code;

const LONGEST_SWITCHED_RANGE: u128 = 256;

impl Code<'_, '_> {
    pub(super) fn case(&mut self, selector: ExprId, arms: &[CaseArm], otherwise: &[Stmt]) {
        let value = self.scalar(selector);
        let blocks: Vec<_> = arms.iter().map(|_| self.ir.block("case")).collect();
        let labels =
            arms.iter().zip(&blocks).flat_map(|(arm, &block)| arm.labels.iter().map(move |&range| (range, block)));
        let (short, long): (Vec<_>, Vec<_>) = labels.partition(|(range, _)| range.len() <= LONGEST_SWITCHED_RANGE);
        let cases: Vec<_> = short
            .iter()
            .flat_map(|&(range, block)| (range.first..=range.last).map(move |label| (label, block)))
            .collect();

        let (unlisted, done) = (self.ir.block("case_else"), self.ir.block("end_case"));
        self.ir.switch(value, &cases, unlisted);
        self.ir.start(unlisted);
        for (range, block) in long {
            self.ir.jump_if(self.ir.is_between(value, range.first, range.last), block);
        }
        self.block(otherwise);
        for (arm, block) in arms.iter().zip(blocks) {
            self.ir.jump(done);
            self.ir.start(block);
            self.block(&arm.body);
        }
        self.ir.start(done);
    }
}
