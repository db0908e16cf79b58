# shellcheck shell=bash
# What the other scripts share. Progress goes to standard error, so that results can be piped.

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)

# install_packages GROUP...: installs what is missing of these groups of packages.txt.
install_packages() {
  local group packages package wanted=() missing=() as_root=()
  while read -r group packages; do
    if [[ " $* " == *" $group "* ]]; then
      read -r -a wanted <<<"${wanted[*]} $packages"
    fi
  done <"$root/scripts/packages.txt"

  if ! command -v apt-get >/dev/null; then
    if [[ ! -f $root/build/build.ninja ]]; then
      echo "Sojourn needs this system's equivalents of these Debian packages: ${wanted[*]}" >&2
    fi
    return
  fi
  for package in "${wanted[@]}"; do
    if [[ $(dpkg-query -W -f '${db:Status-Status}' "$package" 2>/dev/null) != installed* ]]; then
      missing+=("$package")
    fi
  done
  if ((${#missing[@]} == 0)); then
    return
  fi
  if ((EUID != 0)); then
    if ! command -v sudo >/dev/null; then
      echo "As root, run: apt-get install ${missing[*]}" >&2
      exit 1
    fi
    as_root=(sudo)
  fi
  echo "Installing ${missing[*]}" >&2
  # One unreachable source fails the update, though the others may have all that is needed.
  "${as_root[@]}" apt-get update -qq >&2 || true
  "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive \
    apt-get install -y -qq --no-install-recommends "${missing[@]}" >&2
}

# configure [CMAKE_OPTION...]: with the studio and its packages, unless an option leaves it out.
configure() {
  if [[ " $* " != *" -DSOJOURN_STUDIO=OFF "* ]]; then
    install_packages studio
  fi
  cmake -S "$root" --preset release --log-level=WARNING -DSOJOURN_STUDIO=ON "$@" >&2
}

# build [TARGET...]
build() {
  ninja -C "$root/build" -j "$(nproc)" "$@" >&2
}
