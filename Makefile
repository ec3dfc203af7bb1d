PREFIX ?= /usr/local
PLATFORMS ?= linux/amd64 linux/arm64 darwin/amd64 darwin/arm64 windows/amd64 windows/arm64
BROWSER_TESTS ?= web/tests/*/*.test.js

PINNED_LINT := .tools/v2.12.2/golangci-lint
GOLANGCI_LINT ?= $(PINNED_LINT)
GOTESTSUM := .tools/v1.13.0/gotestsum
NPM := web/node_modules/.package-lock.json
BIN := web/node_modules/.bin
NODE_TEST := node --test --test-concurrency=2 --test-reporter=spec --test-reporter-destination=stdout
WASM := GOOS=js GOARCH=wasm
SERVE := go run ./cmd/knapfront serve --site dist/site $(if $(ADDR),--addr $(ADDR))
SKIPPED := dist/skipped
EMBEDDED := internal/dist/site/built

.PHONY: site run watch watch-sources watch-serve edge test tools system lint lint-go lint-web types format test-api test-go test-wasm test-browser \
	bench picture embedded-site binary install dist check-dist clean

# Building and running need only Go.

site:
	go run ./tools/site

run: site
	$(SERVE)

watch: site
	$(MAKE) -j2 watch-sources watch-serve

watch-sources:
	go run ./tools/site -watch

watch-serve:
	$(SERVE)

edge:
	go run ./tools/site -edge

# Checks

# The installs mostly wait for the network, so they overlap. The checks take turns.
test:
	$(MAKE) -j3 tools
	@rm -rf $(SKIPPED)
	@$(MAKE) -k lint types test-api test-go test-wasm test-browser; status=$$?; \
	$(GOTESTSUM) --format none --hide-summary failed,errors --raw-command -- cat $(SKIPPED)/go.json; \
	if [ -s $(SKIPPED)/browser ]; then echo "Browser tests skipped:"; cat $(SKIPPED)/browser; else echo "No browser test was skipped."; fi; \
	exit $$status

tools: system $(GOLANGCI_LINT) $(GOTESTSUM) $(NPM)

system:
	@.ci/install-system

$(NPM): web/package-lock.json
	cd web && npm ci --ignore-scripts

# Most of its hundred linters never run here, and optimising them takes a third of the build.
$(PINNED_LINT):
	GOBIN="$(CURDIR)/$(@D)" go install -gcflags='github.com/...=-N -l -dwarf=false' -ldflags='-s -w' \
		github.com/golangci/golangci-lint/v2/cmd/golangci-lint@$(notdir $(@D))

$(GOTESTSUM):
	GOBIN="$(CURDIR)/$(@D)" go install gotest.tools/gotestsum@$(notdir $(@D))

lint: lint-go lint-web

# A shared cache would answer with the paths, and the findings, of another checkout.
lint-go: export GOLANGCI_LINT_CACHE := $(CURDIR)/.tools/cache
lint-go: $(GOLANGCI_LINT)
	$(GOLANGCI_LINT) fmt --diff
	$(GOLANGCI_LINT) run ./...
	$(WASM) $(GOLANGCI_LINT) run ./...

lint-web: $(NPM)
	$(BIN)/biome ci --error-on-warnings

types: $(NPM)
	$(BIN)/tsc -p web

format: $(NPM)
	gofmt -w .
	$(BIN)/biome check --write

test-api:
	go run ./tools/apicheck

test-go: $(GOTESTSUM)
	@mkdir -p $(SKIPPED)
	$(GOTESTSUM) --format pkgname --hide-summary skipped --jsonfile $(SKIPPED)/go.json ./...

# A js/wasm program has 8 KB for its environment, so it gets next to none.
test-wasm:
	$(WASM) go test -short -exec="env -i 'PATH=$$PATH' '$$(go env GOROOT)/lib/wasm/go_js_wasm_exec'" \
		./core/... ./internal/... ./web/server

test-browser: edge system $(NPM)
	@mkdir -p $(SKIPPED)
	$(NODE_TEST) --test-reporter=./web/tests/support/skip-reporter.js --test-reporter-destination=$(SKIPPED)/browser $(BROWSER_TESTS)

# Measurements and the README's picture

# Without cgo the command is linked as a release is, and starts sooner.
bench: site system $(NPM)
	CGO_ENABLED=0 go run ./tools/bench $(if $(PEER),-peer "$(PEER)")
	go test -run '^$$' -bench Swap ./core/adjacency
	node web/bench/run.js

picture: site system $(NPM)
	node web/tools/picture.js

# Releases

embedded-site:
	rm -rf $(EMBEDDED)
	go run ./tools/site -o $(EMBEDDED)

binary: embedded-site
	CGO_ENABLED=0 go build -tags=embedsite -trimpath -ldflags='-s -w' -o dist/knapfront ./cmd/knapfront

install: binary
	install -d "$(DESTDIR)$(PREFIX)/bin" "$(DESTDIR)$(PREFIX)/share/doc/knapfront"
	install -m 755 dist/knapfront "$(DESTDIR)$(PREFIX)/bin"
	install -m 644 $(EMBEDDED)/LICENSE.txt $(EMBEDDED)/THIRD-PARTY-NOTICES.txt "$(DESTDIR)$(PREFIX)/share/doc/knapfront"

dist: embedded-site
	rm -rf dist/release
	go run ./tools/release -o dist/release $(PLATFORMS)

check-dist: dist system $(NPM)
	$(NODE_TEST) web/tests/release.check.js

clean:
	rm -rf dist $(EMBEDDED)
