# shellcheck shell=bash
# Finds the tools that ./dev needs, and on Debian installs those that are missing.

export PATH="$PWD/build/node/bin:$PWD/node_modules/.bin:$PATH"

fail() {
    echo "dev: $*" >&2
    exit 1
}

# Debian's names for the tools of a group.
packages_of() {
    case $1 in
    native) echo g++ cmake ninja-build libcli11-dev ;;
    dist) echo cmake ninja-build libcli11-dev emscripten nodejs npm xz-utils python3-fonttools \
        fonts-inter fonts-dejavu-core fonts-dejavu-extra ;;
    test) echo g++ cmake ninja-build libcli11-dev catch2 gringo chromium mkdocs git ccache nodejs npm ;;
    lint) echo catch2 clang-format-19 clang-tidy-19 shellcheck git nodejs npm ;;
    bench) echo gringo time chromium nodejs npm ;;
    *) fail "there is no group of tools named '$1'" ;;
    esac
}

on_path() {
    type -P "$1" >/dev/null
}

has_header() {
    local folder
    for folder in /usr/include /usr/local/include /opt/homebrew/include; do
        [ ! -e "$folder/$1" ] || return 0
    done
    return 1
}

has_font() {
    local folders=(/usr/share/fonts /usr/local/share/fonts ~/.local/share/fonts ~/.fonts {,~}/Library/Fonts)
    [ -n "$(find "${folders[@]}" -name "$1" -print -quit 2>/dev/null)" ]
}

# A tool counts wherever it came from, so an emsdk on the PATH stands in for Debian's Emscripten.
has() {
    case $1 in
    g++) on_path "${CXX:-c++}" ;;
    ninja-build) on_path ninja ;;
    emscripten) on_path emcc ;;
    nodejs) on_path node ;;
    xz-utils) on_path xz ;;
    gringo) on_path gringo && on_path clingo ;;
    chromium) on_path "${CHROMIUM:-chromium}" ;;
    libcli11-dev) has_header CLI/CLI.hpp ;;
    catch2) has_header catch2 ;;
    python3-fonttools) { /usr/bin/python3 -c 'import fontTools' || python3 -c 'import fontTools'; } 2>/dev/null ;;
    fonts-inter) has_font 'Inter-Regular.*' ;;
    fonts-dejavu-core) has_font DejaVuSans.ttf ;;
    fonts-dejavu-extra) has_font DejaVuSerifCondensed.ttf ;;
    *) on_path "$1" ;;
    esac
}

install_packages() {
    grep -qsx 'ID=debian' /etc/os-release ||
        fail "please install these (by Debian's names; an emsdk on the PATH serves as emscripten): $*"
    local apt=(env DEBIAN_FRONTEND=noninteractive apt-get -qq -o DPkg::Lock::Timeout=600)
    if [ "$(id -u)" -ne 0 ]; then
        on_path sudo || fail "tools are missing and there is no sudo; as root, run: apt-get install $*"
        apt=(sudo "${apt[@]}")
    fi
    echo "dev: installing with apt-get: $*" >&2
    # One unreachable source must not stop an install from the others.
    "${apt[@]}" update || true
    "${apt[@]}" install --yes --no-install-recommends "$@" >/dev/null
}

install_node_modules() {
    # Debian 12 has Node 18, and this function came with 20.16.
    if [ "$(node -p 'typeof process.getBuiltinModule')" != function ]; then
        echo "dev: installing Node 20 into build/node" >&2
        npm install --silent --prefix build/node --global "node-$(node -p 'os.platform() + "-" + os.arch()')@20"
        hash -r
    fi
    if [ package-lock.json -nt node_modules/.package-lock.json ]; then
        echo "dev: installing npm packages into node_modules" >&2
        npm ci --ignore-scripts --include=dev >&2
    fi
}

need() {
    local group package packages="" missing=()
    for group; do packages+=" $(packages_of "$group")"; done
    for package in $(tr ' ' '\n' <<<"$packages" | sort -u); do has "$package" || missing+=("$package"); done
    [ ${#missing[@]} -eq 0 ] || install_packages "${missing[@]}"
    [[ $packages != *npm* ]] || install_node_modules
}
