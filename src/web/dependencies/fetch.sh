#!/usr/bin/env bash
# Downloads all that the page links from Debian 12, checks it, and unpacks it into a folder.
set -euo pipefail
mkdir -p "${1:?usage: fetch.sh FOLDER}"
cd "$1"

fail() {
  echo "fetch.sh: $*" >&2
  exit 1
}

# Runs apt-get on an index of its own, for the mirror that the system uses, since a system seldom
# lists source packages.
indexed=false
own_apt() {
  local apt=(apt-get -qq -o "Dir::Etc::SourceList=$PWD/apt/sources.list"
    -o Dir::Etc::SourceParts=/dev/null -o "Dir::State::Lists=$PWD/apt/lists"
    -o "Dir::Cache=$PWD/apt/cache" -o Acquire::Languages=none -o "APT::Sandbox::User=$(id -un)")
  if ! $indexed; then
    local mirror
    # shellcheck disable=SC2016 # apt fills this in.
    mirror=$(apt-get indextargets --no-release-info --format '$(REPO_URI)' 'Release: bookworm' |
      sed -n 1p)
    [[ $mirror ]] || fail "apt has no source for Debian 12 (bookworm), whose packages the page uses"
    mkdir -p apt/lists/partial apt/cache
    printf '%s [signed-by=/usr/share/keyrings/debian-archive-keyring.gpg] %s bookworm main\n' \
      deb "$mirror" deb-src "$mirror" >apt/sources.list
    "${apt[@]}" update
    indexed=true
  fi
  "${apt[@]}" "$@" || fail "Debian no longer offers ${*: -1}; pin its successor in $0"
}

# check FILE SHA256
check() {
  sha256sum --check --quiet <<<"$2  $1" || fail "$PWD/$1 is not the pinned file; delete it"
}

is_unpacked() { [[ -e $1.version && $(<"$1.version") == "$2" ]]; }

# source_package NAME VERSION SHA256: the sum is that of the .dsc file, which has the archives' sums.
source_package() {
  local file="$1_${2#*:}.dsc"
  ! is_unpacked "$1" "$2" || return 0
  own_apt source --download-only "$1=$2"
  check "$file" "$3"
  rm -rf "$1"
  dpkg-source -q --require-strong-checksums --no-copy --extract "$file" "$1" 2>"$1.log" ||
    fail "$(<"$1.log")"
  echo "$2" >"$1.version"
}

# binary_package NAME VERSION SHA256 MEMBER...
binary_package() {
  local file="$1_$2_all.deb"
  ! is_unpacked "$1" "$2" || return 0
  [[ -e $file ]] || own_apt download "$1=$2"
  check "$file" "$3"
  rm -rf "$1"
  dpkg-deb --fsys-tarfile "$file" | tar -x --one-top-level="$1" "${@:4}" "./usr/share/doc/$1/copyright"
  echo "$2" >"$1.version"
}

source_package brotli 1.0.9-2 8c4c86748ec9770e08b60233d658593650444b04a452dc5b607ed5b5537b683e
source_package cmark-gfm 0.29.0.gfm.6-6 \
  c51b9825d73bb2211e5b899ca908472a5805d64dc73e08b74e75d2fce3e633ee
source_package expat 2.5.0-1+deb12u2 \
  6fc87dbd01f49999ed368cfb37c08d35e41348dda2281d60642f3aa14cb77e32
source_package gmp 2:6.2.1+dfsg1-1.1 \
  2831ed4f83bc3304c2403474b335652ab2dc507cd517de44414d9142171748f0
source_package libdeflate 1.14-1 1f82791c5ac5623ed110e09cc991471deebfe4c419414392d1242e122c6f4c19
source_package libyaml 0.2.5-1 1edbf86e5cd76937ff62892ba6c2537456d645d834d4cd4a82430b8be7051bf4
source_package openssl 3.0.20-1~deb12u2 \
  a614474a2773c23b10c0d65f4eccbcf93fdac4749afb7c26d76e1b0340154d3d
source_package utf8proc 2.8.0-1 6ce2b0ab12fe7d0c3fd0a40d4eb886ae82bf6ea356e4db1a0a9f76582947625c
binary_package nlohmann-json3-dev 3.11.2-2 \
  ec57940def6b6186c30be0e0ee81d1e58f86d11a54a145b28686a1e3e4aae801 \
  ./usr/include ./usr/share/cmake
# Of Emscripten, only the C and C++ libraries are used.
binary_package emscripten 3.1.6~dfsg-5 \
  43742f32443a7a5510f6c5d1d2603f07c0ff555b3464f2438ab7ba7fdc85c8fd \
  ./usr/share/emscripten/system/lib/libc/musl/COPYRIGHT ./usr/share/emscripten/cache/sysroot/include \
  ./usr/share/emscripten/cache/sysroot/lib/wasm32-emscripten/lib{c,compiler_rt,dlmalloc,noexit,{c++,c++abi,unwind}-except}.a
