//! Each function here breaks the rule as the optimizer might leave it.

use inkwell::memory_buffer::MemoryBuffer;

use super::{Anchor, IndirectCalls};
use crate::ir::{Context, FloatEnvironment, Machine, Module};
use crate::{OptLevel, Options, Target};

const DECLARATIONS: &str = r#"
    declare hidden void @ours(ptr)
    declare void @c(ptr)
    declare i32 @personality(...)
    declare void @llvm.memset.p0.i64(ptr, i8, i64, i1)
    declare <2 x i8> @llvm.masked.gather.v2i8.v2p0(<2 x ptr>, <2 x i1>, <2 x i8>)

    !llvm.module.flags = !{!0}
    !llvm.dbg.cu = !{!1}
    !0 = !{i32 2, !"Debug Info Version", i32 3}
    !1 = distinct !DICompileUnit(language: DW_LANG_Modula3, file: !2, emissionKind: FullDebug)
    !2 = !DIFile(filename: "f", directory: "")
    !3 = distinct !DISubprogram(name: "f", unit: !1, type: !DISubroutineType(types: !{}), spFlags: DISPFlagDefinition)
    !4 = !DILocalVariable(name: "a", scope: !3)"#;

fn with_function<R>(body: &str, test: impl FnOnce(&Module) -> R) -> R {
    let options = Options {
        target: &Target::ALL[0],
        is_unicode: false,
        level: OptLevel::O2,
        debug_info: false,
        cpu: None,
        overflow_checks: false,
        is_hosted: false,
        verify: true,
    };
    let (context, machine) = (Context::create(), Machine::new(&options).unwrap());
    let source = format!(
        "{DECLARATIONS}
         define ptr @f(ptr %a, ptr %b, i64 %i, i1 %c) personality ptr @personality !dbg !3 {{
         entry:
           %far = getelementptr i8, ptr %a, i64 -8000
           %element = getelementptr i8, ptr %far, i64 %i
           {body}
         }}\0"
    );
    let mut module = Module::new(&context, "test", &machine, FloatEnvironment::Default);
    module.llvm =
        context.create_module_from_ir(MemoryBuffer::create_from_memory_range_copy(source.as_bytes(), "test")).unwrap();
    test(&module)
}

fn follows_rule(body: &str) -> bool {
    with_function(body, |module| module.verify_anchors(IndirectCalls::MayReachC).is_ok())
}

/// The function once it is anchored.
#[track_caller]
fn mended(body: &str) -> String {
    with_function(body, |module| {
        assert!(module.verify_anchors(IndirectCalls::MayReachC).is_err());
        module.add_anchors(Anchor::Assembly, IndirectCalls::MayReachC);
        module.llvm.verify().unwrap();
        module.verify_anchors(IndirectCalls::MayReachC).unwrap();
        module.llvm.print_to_string().to_string()
    })
}

#[test]
fn every_use_of_a_derived_address_is_anchored() {
    for usage in [
        "%x = load i8, ptr %element",
        "store i8 0, ptr %element",
        "store ptr %element, ptr %b",
        "%x = atomicrmw add ptr %element, i8 1 seq_cst",
        "%x = ptrtoint ptr %element to i64",
        "%x = insertvalue { ptr } poison, ptr %element, 0",
        "tail call void @ours(ptr %element)",
        "ret ptr %element\nunused:",
    ] {
        assert!(mended(&format!("{usage}\nret ptr null")).contains("ptr %a) #"), "{usage}");
    }
}

#[test]
fn any_address_outlives_a_call_of_c() {
    for call in ["@c(ptr %b)", "%a(ptr %b)", "@llvm.memset.p0.i64(ptr %b, i8 0, i64 %i, i1 false)"] {
        let ir = mended(&format!("tail call void {call}\nret ptr null"));
        assert!(ir.split("tail call").nth(1).is_some_and(|after| after.contains("{memory}\"(ptr %b)")), "{ir}");
    }
}

#[test]
fn an_anchor_follows_an_invoke_into_a_shared_block() {
    let ir = mended(
        "br i1 %c, label %calling, label %done
         calling:
           %loaded = load ptr, ptr %b
           invoke void @c(ptr %loaded) to label %done unwind label %pad
         pad:
           %caught = landingpad { ptr, i32 } cleanup
           resume { ptr, i32 } %caught
         done:
           #dbg_value(ptr %a, !4, !DIExpression(), !DILocation(scope: !3))
           ret ptr null",
    );
    assert!(ir.contains("[ %loaded, %calling ]"), "{ir}");
}

#[test]
fn a_pointer_that_a_loop_advances_keeps_its_start() {
    let ir = mended(
        "br label %loop
         loop:
           %p = phi ptr [ %b, %entry ], [ %next, %loop ]
           store i8 0, ptr %p
           %next = getelementptr inbounds i8, ptr %p, i64 1
           br label %loop",
    );
    assert!(ir.contains("{memory}\"(ptr %b)") && ir.matches(" phi ").count() == 1, "{ir}");
}

#[test]
fn bases_merge_where_addresses_do() {
    let ir = mended(
        "br label %loop
         loop:
           %p = phi ptr [ %far, %entry ], [ %next, %loop ]
           %next = select i1 %c, ptr %p, ptr %b
           store i8 0, ptr %next
           br label %loop",
    );
    assert!(ir.contains("phi ptr [ %a, %entry ]") && ir.matches(" select ").count() == 2, "{ir}");
}

#[test]
fn bases_follow_addresses_into_vectors() {
    mended(
        "%some = getelementptr i8, ptr %far, <2 x i64> <i64 8000, i64 8001>
         %mixed = insertelement <2 x ptr> %some, ptr %b, i64 0
         %x = call <2 x i8> @llvm.masked.gather.v2i8.v2p0(<2 x ptr> %mixed, <2 x i1> splat (i1 true), <2 x i8> poison)
         %one = extractelement <2 x ptr> %mixed, i64 1
         ret ptr %one",
    );
}

#[test]
fn only_an_anchor_of_the_right_base_in_the_right_place_counts() {
    let anchor = |base| format!(r#"call void asm sideeffect "", "r,~{{memory}}"(ptr %{base})"#);
    let pair = r#"call void asm sideeffect "", "r,r,~{memory}"(ptr %element, ptr %a)"#;
    let call = "call void @c(ptr %element)";
    assert!(follows_rule(&format!("{call}\n{}\nret ptr null", anchor("a"))));
    assert!(follows_rule(&format!("{pair}\nret ptr %element")));
    assert!(!follows_rule(&format!("{call}\n{}\nret ptr null", anchor("b"))));
    assert!(!follows_rule(&format!("{call}\n{}\nret ptr null", anchor("far"))));
    assert!(!follows_rule(&format!("{pair}\n{call}\nret ptr null")));
    assert!(!follows_rule(&format!("{}\nret ptr %element", anchor("a"))));
    assert!(!follows_rule(&format!("%slot = alloca ptr\nstore volatile ptr %a, ptr %slot\ntail {call}\nret ptr null")));
}

#[test]
fn fields_and_the_stack_need_no_anchor() {
    assert!(follows_rule(
        "%field = getelementptr inbounds i8, ptr %b, i64 16
         call void @ours(ptr %field)
         %slot = alloca [100 x i8]
         %item = getelementptr i8, ptr %slot, i64 %i
         call void @c(ptr %item)
         %x = load ptr, ptr %field
         ret ptr %x"
    ));
}

#[test]
fn unoptimized_code_spills_its_bases() {
    with_function("call void @llvm.memset.p0.i64(ptr %element, i8 0, i64 %i, i1 false)\nret ptr null", |module| {
        module.add_anchors(Anchor::Spill, IndirectCalls::StayInProgram);
        module.verify_anchors(IndirectCalls::StayInProgram).unwrap();
        assert!(module.llvm.print_to_string().to_string().contains("store volatile ptr %a"));
    });
}
