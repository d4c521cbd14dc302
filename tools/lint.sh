#!/usr/bin/env bash
# Run through ./dev lint.
set -euo pipefail
ruff check .
ruff format --check --quiet .
# mypy names a package after its folder, and a clone may be called anything.
stage=$(mktemp -d)
trap 'rm -rf "$stage"' EXIT
mkdir "$stage/civic_addressing"
cp -pR __init__.py plugin.py core ui "$stage/civic_addressing"
root=$PWD
(cd "$stage" && env -u PYTHONPATH mypy --config-file "$root/pyproject.toml" \
  --cache-dir "$root/.mypy_cache" civic_addressing)
bandit --quiet --recursive __init__.py plugin.py core ui
