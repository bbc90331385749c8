#!/usr/bin/env bash
# Builds, serves, tests and benchmarks RDD Playground. It needs Go and Node.
set -euo pipefail
export CALLED_FROM="$PWD"
cd "$(dirname "$0")"

GOLANGCI_LINT=v2.15.0

fail() {
  echo "build.sh: $*" >&2
  exit 2
}

step() {
  printf '\n== %s (%ss)\n' "$1" "$SECONDS"
}

install_packages() {
  command -v go >/dev/null || fail "install Go 1.26 or later: https://go.dev/dl/"
  command -v npm >/dev/null || fail "install Node 20 or later: https://nodejs.org/"
  # Without paths in them, the site, the tests and any copy of the checkout share Go's build cache.
  GOFLAGS="$(go env GOFLAGS) -trimpath"
  export GOFLAGS
  if [ ! node_modules/.package-lock.json -nt package-lock.json ]; then
    npm ci --include=dev --ignore-scripts
  fi
}

# Leaves an unchanged file alone, since `./build.sh dev` goes by the times of files.
update() {
  cmp -s "$1" "$2" || install -m 644 "$1" "$2"
}

build_wasm() {
  mkdir -p .build/editions
  node_modules/.bin/tsx web/tools/wasm-sources.ts >.build/editions/sources.json
  # These run once a rule, not once a triple. Without inlining they make the first download 35 kB smaller.
  local package no_inlining=()
  for package in constraint/... rdd/... translate/... sparql/algebra check/repair engine; do
    no_inlining+=("-gcflags=rddplayground/internal/$package=-l")
  done
  GOOS=js GOARCH=wasm go build -buildvcs=false "${no_inlining[@]}" -ldflags='-s -w' -o .build/editions/ ./wasm/...
  update .build/editions/check .build/rdd.wasm
  update .build/editions/tools .build/tools.wasm
  update .build/editions/formats .build/formats.wasm
  update .build/editions/sources.json .build/wasm-sources.json
  update "$(go env GOROOT)/lib/wasm/wasm_exec.js" .build/wasm_exec.js
}

build_site() {
  install_packages
  build_wasm
  npm run --silent build
  go run ./cmd/site
}

find_chromium() {
  local name
  for name in chromium chromium-browser google-chrome google-chrome-stable \
    "/Applications/Chromium.app/Contents/MacOS/Chromium" \
    "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome" \
    "$(node -p "require('@playwright/test').chromium.executablePath()")"; do
    command -v "$name" && return
  done
}

install_chromium() {
  if [ "$(id -u)" = 0 ] && command -v apt-get >/dev/null; then
    apt-get update -qq && DEBIAN_FRONTEND=noninteractive apt-get install -y -qq chromium && return
  fi
  npx playwright install --no-shell chromium
}

need_chromium() {
  if [ -n "${CHROMIUM:-}" ]; then
    command -v "$CHROMIUM" >/dev/null || fail "CHROMIUM is set to $CHROMIUM, which is no program"
  elif ! CHROMIUM=$(find_chromium); then
    install_chromium || true
    CHROMIUM=$(find_chromium) || fail "no Chromium was found, and none could be installed.
Install it (Debian: sudo apt-get install chromium; Fedora: sudo dnf install chromium;
macOS: brew install --cask google-chrome), or set CHROMIUM to the browser's executable."
  fi
  export CHROMIUM
}

lint() {
  local tools="$PWD/.build/golangci-lint-$GOLANGCI_LINT"
  [ -x "$tools/golangci-lint" ] ||
    GOBIN="$tools" go install "github.com/golangci/golangci-lint/v2/cmd/golangci-lint@$GOLANGCI_LINT"
  "$tools/golangci-lint" run ./...
  GOOS=js GOARCH=wasm "$tools/golangci-lint" run ./wasm/... ./internal/base/limits/...
  npm run --silent lint
  npm run --silent types
}

skipped() {
  echo "SKIPPED: the tests that need $1, which is absent (see docs/testing.md)."
}

run_tests() {
  step "Build"
  build_site
  need_chromium
  step "Format, lint and types"
  lint
  step "Go tests"
  go test ./...
  step "Browser and package tests"
  npm test --silent
  step "All checks passed"
  [ -d ../shared ] || skipped "../shared"
  command -v virtuoso-t >/dev/null || skipped "Virtuoso"
  command -v eprover >/dev/null || skipped "the E prover"
}

run_benchmarks() {
  build_site
  need_chromium
  go build -o .build/bench/rdd ./cmd/rdd
  npx tsx web/bench/main.ts "$@"
}

case "${1:-build}" in
  build) build_site ;;
  wasm) install_packages; build_wasm ;;
  serve) build_site; exec npm run --silent serve ;;
  dev) install_packages; exec node_modules/.bin/tsx web/tools/dev/main.ts ;;
  lint) install_packages; lint ;;
  test) run_tests ;;
  bench) run_benchmarks "${@:2}" ;;
  *) fail "usage: ./build.sh [build | wasm | serve | dev | lint | test | bench]" ;;
esac
