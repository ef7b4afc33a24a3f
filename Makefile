M3 := target/release/m3

.PHONY: all demo test lint bench clean

all:
	cargo build --release --locked -p m3

demo:
	.ci/setup build
	$(MAKE) all
	$(M3) run testsuite/examples/demo

test:
	.ci/setup test
	cargo test --locked --workspace --no-fail-fast

lint:
	.ci/setup lint
	cargo fmt --all --check
	cargo clippy --locked --workspace --all-targets -- --deny warnings
	clang-22 -fsyntax-only -Wall -Wextra -Werror -pthread \
		$(addprefix -iquote,$(sort $(dir $(shell find m3rt -name '*.h')))) \
		$(shell find m3rt testsuite/bench -name '*.c')
	shellcheck .ci/run .ci/setup

bench:
	.ci/setup build
	$(MAKE) all
	cargo run --locked -p m3-testsuite --bin bench -- $(BENCH)

clean:
	cargo clean
