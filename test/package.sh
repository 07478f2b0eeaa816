#!/usr/bin/env bash
# Installs the package outside the checkout, from `npm pack` and from git, and uses it there.
set -eu
root=$(cd "$(dirname "$0")/.." && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

cd "$root"
packed=$work/$(npm pack --silent --pack-destination "$work" | tail -n 1)

for source in "$packed" "git+file://$root"; do
  cd "$(mktemp -d -p "$work")"
  echo '{ "type": "module" }' > package.json
  npm install --silent --no-audit --no-fund "$source"
  cp "$root/book/examples/sieve.cor" .
  [ "$(npx coral66 run sieve.cor)" = 1899 ]

  # A skeleton is well typed against the package's declarations, and can be marked.
  npx coral66 exercise desugar-for -o mine.ts
  echo "import { run } from 'coral66'; console.log(run('BEGIN END').status);" | tee use.ts > use.js
  "$root/node_modules/.bin/tsc" --noEmit --strict --module nodenext mine.ts use.ts
  [ "$(node use.js)" = 0 ]
  npx coral66 grade desugar-for mine.ts --count 0 | grep 'desugar-for: 0/100'
  npx coral66 grade peephole node_modules/coral66/target-m68k/passes/peephole.ts --count 2 |
    grep 'peephole: 100/100'
done
