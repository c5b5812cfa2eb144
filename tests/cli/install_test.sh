#!/usr/bin/env bash
# Installs a build outside the tree, and uses it as a user and as a programmer would.
# Usage: install_test.sh SOURCE_FOLDER BUILD_FOLDER    CXX and CXXFLAGS must be those of the build.
set -euo pipefail
source_folder=$1 build_folder=$2
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"

cmake --install "$build_folder" --prefix "$work/first" > /dev/null
mv first prefix
lambda=prefix/share/nucscan/data/examples/lambda.fa
[[ $(prefix/bin/nucscan digest -e EcoRI --report enzymes --no-header $lambda) == *$'EcoRI\t5' ]]
[[ $(cd prefix/include/nucscan && echo *) == "errors.hpp nucscan.hpp version.hpp" ]]
grep -q -- '\\-\\-min\\-identity' prefix/share/man/man1/nucscan-circle-compare.1

# shellcheck source=/dev/null
source prefix/share/bash-completion/completions/nucscan
completions() {
    COMP_WORDS=(nucscan "$@") COMP_CWORD=$#
    _nucscan
    echo "${COMPREPLY[*]}"
}
[[ $(completions circle ro) == rotate && $(completions pcr --dro) == --dropouts ]]
[[ $(completions digest --format hic) == "hicpro hicup" && $(completions locate -f "") == "" ]]

cp -r "$source_folder/docs/example" .
cmake -S example -B by_cmake -DCMAKE_PREFIX_PATH="$work/prefix" > /dev/null
cmake --build by_cmake > /dev/null
by_cmake/example $lambda | diff - example/expected.txt

read -ra flags < <(echo "${CXXFLAGS:-}" "$(PKG_CONFIG_PATH=$(dirname "$(find prefix -name nucscan.pc)"):${PKG_CONFIG_PATH:-} \
    pkg-config --cflags --libs nucscan)")
"${CXX:-c++}" -std=c++20 example/example.cpp "${flags[@]}" -o by_pkg_config
./by_pkg_config $lambda | diff - example/expected.txt
