# Sourced by ./dev: finds or builds a Python that has QGIS and the development tools.

cache=${CIVIC_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/civic-addressing}

is_suitable() {
  "$1" - >/dev/null 2>&1 <<'EOF'
import sys
import numpy, pyproj, shapely
from osgeo import ogr
from qgis.core import Qgis
sys.exit(Qgis.versionInt() < 34000 or int(shapely.__version__.split(".")[0]) < 2)
EOF
}

use_installed_qgis() {
  local python
  for python in python3 /usr/bin/python3 /Applications/QGIS*.app/Contents/MacOS/{bin/python3,python}; do
    if command -v "$python" >/dev/null && is_suitable "$python"; then
      prefix=$cache/venv-$("$python" -c 'import sys; print(sys.prefix, sys.version)' | cksum | cut -d' ' -f1)
      [ -x "$prefix/bin/pip" ] || "$python" -m venv --system-site-packages "$prefix" >&2 || return 1
      PATH=$prefix/bin:$PATH
      return 0
    fi
  done
  return 1
}

conda_manager() {
  command -v micromamba || command -v mamba || command -v conda
}

# For the tests of several editors. It has a prefix of its own, so that it never holds QGIS back.
use_postgis() {
  local prefix=$cache/postgis manager
  [ -n "${CIVIC_POSTGRES:-}" ] && return
  # Under root the server runs as nobody, who cannot read root's home.
  [ "$(id -u)" = 0 ] && prefix=/var/cache/civic-addressing/postgis
  if [ ! -f "$prefix/share/extension/postgis.control" ] || [ ! -x "$prefix/bin/initdb" ]; then
    manager=$(conda_manager) || {
      echo "No micromamba, so the PostGIS tests are skipped. CIVIC_POSTGRES may name a server's bin folder." >&2
      return
    }
    echo "Installing PostGIS from conda-forge into $prefix. This happens once." >&2
    "$manager" create --yes --quiet --prefix "$prefix" --override-channels --channel conda-forge \
      "postgis>=3" "postgresql>=13" >&2
  fi
  export CIVIC_POSTGRES=$prefix/bin
}

use_conda_forge() {
  local version=${CIVIC_QGIS:-3.44} wanted manager action=create script
  prefix=$cache/qgis-$version
  wanted=$(cksum <tools/conda-packages.txt)
  if [ "$(cat "$prefix/.packages" 2>/dev/null)" != "$wanted" ]; then
    manager=$(conda_manager) || {
      echo "Install QGIS 3.40 or later with shapely 2 and pyproj, or install micromamba, and run this again." >&2
      exit 1
    }
    echo "Installing QGIS $version from conda-forge into $prefix. This happens once." >&2
    [ -d "$prefix/conda-meta" ] && action=install
    # shellcheck disable=SC2046
    "$manager" "$action" --yes --quiet --prefix "$prefix" --override-channels --channel conda-forge \
      "qgis=$version" $(grep -v '^#' tools/conda-packages.txt) >&2
    echo "$wanted" >"$prefix/.packages"
  fi
  export CONDA_PREFIX=$prefix
  PATH=$prefix/bin:$PATH
  set +eu
  for script in "$prefix"/etc/conda/activate.d/*.sh; do source "$script" >/dev/null 2>&1; done
  set -eu
}

use_environment() {
  local prefix wanted
  mkdir -p "$cache"
  { [ -z "${CIVIC_QGIS:-}" ] && use_installed_qgis; } || use_conda_forge
  wanted=$(cksum <tools/requirements.txt)
  if [ "$(cat "$prefix/.requirements" 2>/dev/null)" != "$wanted" ]; then
    python -m pip install --quiet --disable-pip-version-check -r tools/requirements.txt >&2
    echo "$wanted" >"$prefix/.requirements"
  fi
  # With grid downloads on and no network, PROJ returns infinite coordinates.
  export PROJ_NETWORK=OFF PATH CIVIC_CACHE=$cache
}
