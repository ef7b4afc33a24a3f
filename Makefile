PREFIX ?= /usr/local
FUZZERS ?= frontend quake pickle
FUZZ_SECONDS ?= 600
M3 := target/release/m3
ROOT := $(DESTDIR)$(PREFIX)
DIST := m3-$(shell sed -n 's/^version = "\(.*\)"/\1/p' Cargo.toml)-$(shell uname -m)-linux

.PHONY: always all demo test lint search fuzz bench bench-build install dist clean

all: $(M3)

# cargo knows best what is out of date. But under sudo there is often none, and then what has been built will do.
target/release/m3: $(if $(shell command -v cargo),always)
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
	cargo clippy --locked --workspace --all-targets --all-features -- --deny warnings
	clang-22 -fsyntax-only -Wall -Wextra -Werror -pthread \
		$(shell find m3rt testsuite -name '*.c')
	clang++-22 -fsyntax-only -Wall -Wextra -Werror $(wildcard testsuite/bench/*/twin.cpp driver/tests/code/cxx/*.cpp)
	test -z "$$(gofmt -d testsuite/bench driver/tests | tee -a /dev/stderr)"
	for twin in testsuite/bench/*/twin.go; do go vet $$twin || exit; done
	for twin in testsuite/bench/*/Twin.java; do javac -Xlint:all -Werror -d target/javac $$twin || exit; done
	shellcheck .ci/run .ci/setup testsuite/fuzz/run
	flake8 --max-line-length 100 driver/src/m3-gdb.py
	mypy --strict --cache-dir target/mypy driver/src/m3-gdb.py

search:
	.ci/setup build
	$(MAKE) all
	cargo run --locked -p m3-testsuite --example search -- --m3 $(M3) $(SEARCH)

fuzz:
	.ci/setup fuzz
	for fuzzer in $(FUZZERS); do testsuite/fuzz/run $$fuzzer -max_total_time=$(FUZZ_SECONDS) || exit; done

bench:
	.ci/setup bench
	$(MAKE) all
	cargo run --locked -p m3-testsuite --example bench -- $(or $(BENCH),--chart docs/performance.svg)

bench-build:
	.ci/setup build
	$(MAKE) all
	cargo run --locked -p m3-testsuite --example bench-build -- $(BENCH)

install: $(M3)
	install -D -m 755 $(M3) "$(ROOT)/bin/m3"
	cd "$(ROOT)" && umask 022 && \
		mkdir -p share/bash-completion/completions share/zsh/site-functions share/fish/vendor_completions.d && \
		bin/m3 completions bash > share/bash-completion/completions/m3 && \
		bin/m3 completions zsh > share/zsh/site-functions/_m3 && \
		bin/m3 completions fish > share/fish/vendor_completions.d/m3.fish && \
		bin/m3 manual share/man/man1 && \
		mkdir -p share/m3 && bin/m3 gdb-script > share/m3/m3-gdb.py

dist:
	rm -rf target/dist/$(DIST)
	$(MAKE) install DESTDIR= PREFIX=target/dist/$(DIST)
	cp -r README.md docs target/dist/$(DIST)
	tar -C target/dist --owner=0 --group=0 --sort=name -czf target/dist/$(DIST).tar.gz $(DIST)
	@echo "Wrote target/dist/$(DIST).tar.gz"

clean:
	cargo clean
