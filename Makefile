# Each target is described on its own line; `make help` lists them.

GO ?= go
FUZZTIME ?= 5m
export CGO_ENABLED = 0

.PHONY: build test lint bench fuzz clean help

build: ## build ./validate
	$(GO) build -trimpath -o validate ./cmd/validate

test: ## run every test; those that need the corpus or another tool skip without it
	$(GO) test ./...

lint: ## run golangci-lint
	golangci-lint run ./...

bench: ## run the Go benchmarks
	$(GO) test -run '^$$' -bench . -benchmem ./...

fuzz: ## run every fuzz target for FUZZTIME each
	@set -e; for package in $$($(GO) list ./...); do \
		for target in $$($(GO) test -list '^Fuzz' $$package | grep '^Fuzz'); do \
			echo "$$package $$target"; \
			$(GO) test -run '^$$' -fuzz "^$$target\$$" -fuzztime $(FUZZTIME) $$package; \
		done; \
	done

clean: ## remove what the build made
	rm -f validate

help: ## list the targets
	@awk -F ':.*## ' '/^[a-z0-9-]+:.*## / { printf "%-16s %s\n", $$1, $$2 }' $(MAKEFILE_LIST)
