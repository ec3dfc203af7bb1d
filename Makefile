BIN := web/node_modules/.bin
LINT_VERSION := v2.12.2
GOLANGCI_LINT ?= .tools/$(LINT_VERSION)/golangci-lint
WASM := GOOS=js GOARCH=wasm
NPM := web/node_modules/.package-lock.json
BROWSER_TESTS ?= web/tests/*.test.js

.PHONY: site run test lint lint-go lint-web types format test-go test-wasm test-browser

site:
	go run ./tools/site

run: site
	go run ./cmd/knapfront serve --site dist/site

test: lint types test-go test-wasm test-browser

lint: lint-go lint-web

lint-go: $(GOLANGCI_LINT)
	$(GOLANGCI_LINT) run ./...
	$(WASM) $(GOLANGCI_LINT) run ./...

lint-web: $(NPM)
	$(BIN)/biome ci --error-on-warnings

types: $(NPM)
	$(BIN)/tsc -p web

format: $(NPM)
	gofmt -w cmd core internal tools wasm web/server web/edge
	$(BIN)/biome check --write

test-go:
	go test ./...

test-wasm:
	env -i HOME="$$HOME" PATH="$$(go env GOROOT)/lib/wasm:$$PATH" $(WASM) go test -short ./core/... ./internal/...

test-browser: site $(NPM)
	node --test --test-concurrency=1 --test-reporter=spec $(BROWSER_TESTS)

$(NPM): web/package-lock.json
	cd web && npm ci

.tools/$(LINT_VERSION)/golangci-lint:
	GOBIN="$(CURDIR)/$(@D)" go install github.com/golangci/golangci-lint/v2/cmd/golangci-lint@$(LINT_VERSION)
