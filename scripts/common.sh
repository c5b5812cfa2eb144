# shellcheck shell=bash
# Functions that the scripts share. Everything they print goes to standard error.

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)

build_packages=(g++ cmake ninja-build pkg-config libhts-dev zlib1g-dev libbz2-dev liblzma-dev libzstd-dev
    nettle-dev libedlib-dev libcli11-dev)
# Without this one the build falls back to zlib.
optional_packages=(libisal-dev)

is_installed() {
    [[ $(dpkg-query -W -f '${db:Status-Status}' "$1" 2> /dev/null) == installed ]]
}

# need PACKAGE...: installs the Debian packages that are missing.
need() {
    command -v apt-get > /dev/null || return 0
    local package missing=() as_root=()
    for package in "$@"; do
        is_installed "$package" || missing+=("$package")
    done
    ((${#missing[@]})) || return 0
    if ((EUID != 0)); then
        if ! command -v sudo > /dev/null; then
            echo "Install these packages as root, then try again: ${missing[*]}" >&2
            return 1
        fi
        as_root=(sudo)
    fi
    echo "Installing: ${missing[*]}" >&2
    "${as_root[@]}" apt-get update -qq < /dev/null >&2 || echo "Could not refresh the package lists." >&2
    "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive \
        apt-get install -y -qq --no-install-recommends "${missing[@]}" < /dev/null >&2
}

# build FOLDER TARGET [CMAKE_OPTION...]: configures if needed, and builds.
build() {
    local folder=$root/$1 target=$2 options=("${@:3}")
    need "${build_packages[@]}"
    if [[ ! -f $folder/CMakeCache.txt ]]; then
        need "${optional_packages[@]}" || echo "Going on without ${optional_packages[*]}." >&2
        if command -v ninja > /dev/null; then options+=(-G Ninja); fi
        if [[ $1 == build ]]; then options+=(-DNUCSCAN_STATIC_RUNTIME=ON); fi
        options=(-DBUILD_TESTING=OFF "${options[@]}")
    fi
    if ((${#options[@]})) && ! cmake -S "$root" -B "$folder" "${options[@]}" < /dev/null >&2; then
        rm -f "$folder/CMakeCache.txt"
        echo "nucscan needs what these Debian packages provide: ${build_packages[*]}" \
            "(and libgtest-dev and libgmock-dev for its tests)" >&2
        return 1
    fi
    cmake --build "$folder" --target "$target" --parallel "$(getconf _NPROCESSORS_ONLN)" < /dev/null >&2
}
