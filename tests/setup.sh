# SPDX-License-Identifier: MIT
# shellcheck shell=sh
# Set-up that the run scripts share. Source it. All that it prints goes to standard error.

as_root() {
    if [ "$(id -u)" = 0 ]; then
        "$@"
    else
        sudo "$@"
    fi
}

# need_packages PACKAGE...
# Installs the Debian or Ubuntu packages that are missing. On other systems it only names them.
need_packages() (
    if ! command -v apt-get >/dev/null || ! command -v dpkg-query >/dev/null; then
        echo "This needs your system's equivalents of these Debian packages: $*" >&2
        return 0
    fi
    for package; do
        shift
        if ! dpkg-query -W -f '${db:Status-Status}\n' "$package" 2>/dev/null |
            grep -qx installed; then
            set -- "$@" "$package"
        fi
    done
    if [ $# = 0 ]; then
        return 0
    fi
    if [ "$(id -u)" != 0 ] && ! command -v sudo >/dev/null; then
        echo "Packages are missing, and there is no sudo. As root, run: apt-get install $*" >&2
        return 1
    fi
    echo "Installing missing packages with apt-get: $*" >&2
    # One broken third-party source fails the update, though the lists that we need have arrived.
    as_root apt-get update -qq >&2 || echo "Going on with the package lists at hand." >&2
    as_root env DEBIAN_FRONTEND=noninteractive \
        apt-get install -qq -y --no-install-recommends "$@" >&2
)

# need_build_packages [PACKAGE...]
# What the library, mpbeam and the examples need, and any others given.
need_build_packages() {
    need_packages gcc g++ libc6-dev meson ninja-build pkg-config python3 \
        libsuitesparse-dev libyaml-dev libjansson-dev libnlopt-dev "$@"
}

# need_meson FOLDER
# Where the system's Meson is older than 1.0 (Ubuntu 22.04), puts one from PyPI in FOLDER and on PATH.
need_meson() {
    case $(meson --version 2>/dev/null) in
    [1-9]*) return 0 ;;
    esac
    if [ ! -x "$1/bin/meson" ]; then
        need_packages python3-venv || return
        echo "Installing Meson from PyPI into $1, because 1.0 or later is needed." >&2
        python3 -m venv "$1" >&2 && "$1/bin/pip" install --quiet 'meson>=1.0' >&2 || return
    fi
    PATH=$1/bin:$PATH
}

# build_project SOURCE BUILD TARGET [MESON_OPTION...]
# Configures BUILD when it is new or the options differ from last time, and builds TARGET.
build_project() {
    need_meson "$1/.venv-meson" || return
    (
        source=$1 folder=$2 target=$3
        shift 3
        if [ ! -f "$folder/build.ninja" ]; then
            meson setup "$folder" "$source" "$@" || exit
        elif [ "$(cat "$folder/options-given" 2>/dev/null)" != "$*" ]; then
            meson setup --reconfigure "$folder" "$source" "$@" || exit
        fi
        printf '%s\n' "$*" >"$folder/options-given"
        ninja -C "$folder" "$target"
    ) >&2
}
