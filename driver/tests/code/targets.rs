//! What cross-compiling promises beyond running the cases.

use std::os::unix::fs::symlink;
use std::path::Path;

use m3_backend::Target;
use m3_testsuite::Outcome;

const HELLO: &str = "MODULE Main; IMPORT IO; BEGIN IO.Put(\"hello\") END Main.";

fn foreign_target() -> &'static Target {
    Target::ALL.iter().rfind(|&target| Some(target) != Target::host()).expect("there are several")
}

#[test]
fn each_target_reads_the_pickles_of_all_and_needs_no_files_when_static() {
    let sandbox = super::sandbox();
    sandbox.write("Pickled.m3", include_str!("Pickled.m3"));
    let run = |target: &Target, arguments: [&str; 2]| {
        let mut command = sandbox.command(target.emulator);
        Outcome::of(command.arg(target.name).args(arguments), b"").expect("qemu-user is installed")
    };
    for target in Target::ALL {
        let by_other_name = target.cm3_name.unwrap_or(target.triple);
        sandbox.m3(&format!("build --static --target {by_other_name} -o {}", target.name)).exits_with(0);
        run(target, ["write", &format!("{}.pickle", target.name)]).prints("");
    }
    for reader in Target::ALL {
        for writer in Target::ALL {
            run(reader, ["read", &format!("{}.pickle", writer.name)]).prints("same");
        }
    }
}

#[test]
fn objects_and_assembly_need_no_tool() {
    let sandbox = super::sandbox();
    sandbox.write("Main.m3", HELLO);
    for (name, machine) in [("x86_64", 62), ("aarch64", 183), ("riscv64", 243), ("i686", 3), ("s390x", 22)] {
        for form in ["obj", "asm"] {
            sandbox.m3_with(&[("PATH", "")], &format!("build --emit {form} --target {name}")).exits_with(0);
        }
        // ELF's header names the machine in these two bytes, in either order.
        assert_eq!(sandbox.read("Main.o")[18..20].iter().sum::<u8>(), machine, "{name}");
        assert!(String::from_utf8_lossy(&sandbox.read("Main.s")).contains("IO__Put"));
    }
    let listed = sandbox.m3_with(&[("PATH", "")], "targets").exits_with(0).output();
    assert_eq!(listed.lines().filter(|line| line.contains("sudo apt install")).count(), Target::ALL.len(), "{listed}");
    assert!(sandbox.m3("targets").output().lines().all(|line| line.ends_with("ready")));
}

#[test]
fn a_sysroot_supplies_the_headers_and_libraries() {
    let (sandbox, target) = (super::sandbox(), foreign_target());
    sandbox.write("Main.m3", HELLO).write("a.c", "#include <only_here.h>\nint a;");
    sandbox.write("root/usr/local/include/only_here.h", "");
    let run = || sandbox.m3(&format!("run a.c --target {} --sysroot root", target.name));
    run().exits_with(2).says("`root` is no sysroot");
    let debian = Path::new("/usr").join(target.triple);
    for (link, folder) in [("usr/include", "include"), ("lib", "lib"), (&format!("usr/{}", target.triple), "")] {
        symlink(debian.join(folder), sandbox.path("root").join(link)).expect("a writable folder");
    }
    run().prints("hello");
}

#[test]
fn the_processor_decides_the_instructions() {
    let sandbox = super::sandbox();
    sandbox.write("Main.m3", HELLO).m3("run --cpu native").prints("hello");
    sandbox.m3("build --cpu abacus").exits_with(2).says("no processor named `abacus`");
    sandbox.m3(&format!("build --cpu native --target {}", foreign_target().name)).exits_with(2).says("--cpu native");

    sandbox.write("Sum.i3", "INTERFACE Sum; VAR a, b: LONGREAL; END Sum.");
    sandbox.write("Sum.m3", "MODULE Sum; BEGIN a := a + b END Sum.");
    let uses_avx = |flags| {
        sandbox.m3(&format!("build Sum.m3 --target x86_64 --emit asm -o - {flags}")).output().contains("vaddsd")
    };
    assert!(uses_avx("--cpu haswell") && !uses_avx(""));
}
