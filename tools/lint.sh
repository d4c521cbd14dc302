#!/usr/bin/env bash
# Run through ./dev lint.
set -euo pipefail
root=$PWD

# mypy names a package after its folder, and a clone may be called anything.
stage=$(mktemp -d)
trap 'rm -rf "$stage"' EXIT
mkdir "$stage/civic_addressing"
cp -pR __init__.py plugin.py core ui "$stage/civic_addressing"

check_types() {
  (cd "$stage" && env -u PYTHONPATH mypy "$@" civic_addressing) | sed 's,^civic_addressing/,,'
}

if [ "${1:-}" = --strict ]; then
  # The stubs have a folder of their own, so that QGIS never imports what comes with them.
  stubs=$CIVIC_CACHE/stubs-$(cat tools/stubs/{*.py,*.txt,qgis/*.pyi,qgis/*/*.pyi} | cksum | cut -d' ' -f1)
  [ -d "$stubs" ] || python tools/stubs/build.py "$stubs"
  MYPYPATH=$stubs check_types --config-file "$root/tools/stubs/mypy.toml" --cache-dir "$root/.mypy_cache/strict"
  exit
fi

# Only --strict holds the callers of these to their types, until they all pass it.
sed -i.old -E 's/(old|new): Feature \| None$/\1: Any/; s/-> Table\[Feature\]:/-> Table[Any]:/
  s/shape: (LineShape|BaseGeometry) \| None =/shape: Any =/' \
  $(grep -rlE --include='*.py' '^class (District|Segment)\b' "$stage")
ruff check .
ruff format --check --quiet .
check_types --config-file "$root/pyproject.toml" --cache-dir "$root/.mypy_cache"
bandit --quiet --recursive __init__.py plugin.py core ui
