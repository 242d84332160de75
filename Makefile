ADDR ?= 127.0.0.1:8080
DATA ?=
SUITES ?=

LINTER_VERSION := v2.15.0
LINTER := .tools/golangci-lint-$(LINTER_VERSION)
WASM := GOOS=js GOARCH=wasm
WASM_PACKAGES := ./assets/... ./core/... ./internal/... ./ui/... ./wasm/app ./wasm/worker ./wasm/internal/browser/...

.PHONY: run site dist test browsers vet lint bench clean

run: site
	@go build -o dist/serve serve.go
	@exec dist/serve -addr $(ADDR)

site:
	@echo "Building the page…"
	@go run ./wasm/pack

dist:
	go run ./wasm/pack -all
	go run ./wasm/pack -command

# The browser tests build the page themselves, which Go's test cache cannot see.
test: browsers
	go test -tags serve $$(go list -tags serve ./... | grep -v /wasm/e2e)
	go test -count=1 -timeout=60m ./wasm/e2e

browsers:
	@go run ./wasm/browsers

vet:
	go vet -tags serve ./...
	$(WASM) go vet $(WASM_PACKAGES)

lint: vet $(LINTER)
	$(LINTER) run ./...
	$(WASM) $(LINTER) run $(WASM_PACKAGES)

$(LINTER):
	GOBIN=$(CURDIR)/.tools go install github.com/golangci/golangci-lint/v2/cmd/golangci-lint@$(LINTER_VERSION)
	mv .tools/golangci-lint $@

bench:
	@go build -trimpath -o dist/repsets ./cmd/repsets
	@status=0; \
	go run ./cmd/bench -command dist/repsets -data "$(DATA)" $(SUITES) || status=1; \
	$(if $(filter page,$(or $(SUITES),page)),go run ./wasm/pagebench -data "$(DATA)" || status=1;) \
	exit $$status

clean:
	rm -rf dist
