#!/usr/bin/env bash
# Run through ./dev lint.
set -euo pipefail
root=$PWD
ruff check .
ruff format --check --quiet .

# The stubs have a folder of their own, so that QGIS never imports what comes with them.
stubs=$CIVIC_CACHE/stubs-$(cat tools/stubs/{*.py,*.txt,qgis/*.pyi,qgis/*/*.pyi} | cksum | cut -d' ' -f1)
[ -d "$stubs" ] || python tools/stubs/build.py "$stubs"

# mypy names a package after its folder, and a clone may be called anything.
stage=$(mktemp -d)
trap 'rm -rf "$stage"' EXIT
mkdir "$stage/civic_addressing"
cp -pR __init__.py plugin.py core ui "$stage/civic_addressing"
(cd "$stage" && MYPYPATH=$stubs env -u PYTHONPATH mypy --config-file "$root/pyproject.toml" \
  --cache-dir "$root/.mypy_cache" civic_addressing) | sed 's,^civic_addressing/,,'

bandit --quiet --recursive __init__.py plugin.py core ui
