# shellcheck shell=bash
# Sourced by the other scripts: what the project needs, and how to install and build it.
# It has to work in bash 3.2, which is what macOS has.

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)

# Purpose, Debian package, Homebrew package, and how any system can tell that it has it: a command,
# a pkg-config module, a header, a font family, a TeX file or a Python module. An entry with no such
# test is only for apt.
requirements() {
    cat <<'END'
build   build-essential     -                     command cc
build   meson               meson                 command meson
build   ninja-build         ninja                 command ninja
build   pkg-config          pkgconf               command pkg-config
build   libgmp-dev          gmp                   module  gmp
build   libmpfr-dev         mpfr                  module  mpfr
build   libmpfi-dev         mpfi                  header  mpfi.h
build   libzstd-dev         zstd                  module  libzstd
build   libxxhash-dev       xxhash                module  libxxhash
build   libcjson-dev        cjson                 module  libcjson
build   libcsv-dev          libcsv                header  csv.h
build   zlib1g-dev          -                     header  zlib.h
build   libpng-dev          libpng                module  libpng
build   libcairo2-dev       cairo                 module  cairo
build   libfontconfig-dev   fontconfig            module  fontconfig
build   libfreetype-dev     freetype              module  freetype2
build   libharfbuzz-dev     harfbuzz              module  harfbuzz
build   libfribidi-dev      fribidi               module  fribidi
build   libsdl2-dev         sdl2                  module  sdl2
build   libsdl2-ttf-dev     sdl2_ttf              module  SDL2_ttf
build   libepoxy-dev        libepoxy              module  epoxy
build   libcmocka-dev       cmocka                module  cmocka
build   python3             python                command python3
run     fonts-cmu           font-computer-modern  font    CMU Serif
run     fonts-open-sans     font-open-sans        font    Open Sans
run     libgl1
run     libgl1-mesa-dri
run     libdecor-0-plugin-1-cairo
test    fonts-dejavu-core   -                     font    DejaVu Sans
test    fonts-lohit-deva    -                     font    Lohit Devanagari
test    python3-pil         -                     python  PIL
test    python3-xlib        -                     python  Xlib
test    xvfb                -                     command Xvfb
test    xauth               -                     command xauth
test    xdotool             -                     command xdotool
test    openbox             -                     command openbox
test    x11-xkb-utils       -                     command setxkbmap
test    imagemagick         -                     command convert
test    poppler-utils       -                     command pdftoppm
test    qpdf                -                     command qpdf
test    librsvg2-bin        -                     command rsvg-convert
test    ffmpeg              -                     command ffmpeg
test    jq                  -                     command jq
test    parallel            -                     command parallel
lint    clang-format        -                     command clang-format
lint    clang-tidy          -                     command clang-tidy
lint    flake8              -                     command flake8
lint    eslint              -                     command eslint
lint    node-typescript     -                     command tsc
lint    binutils            -                     command nm
lint    shellcheck          -                     command shellcheck
lint    glslang-tools       -                     command glslangValidator
lint    desktop-file-utils  -                     command desktop-file-validate
web     build-essential     -                     command cc
web     dpkg-dev            -                     command dpkg-source
web     meson               -                     command meson
web     ninja-build         -                     command ninja
web     emscripten          -                     command emcc
web     esbuild             -                     command esbuild
web     nodejs              -                     command node
web     fonts-cmu           -                     font    CMU Serif
web     fonts-dejavu-core   -                     font    DejaVu Sans
web     fonts-open-sans     -                     font    Open Sans
browser chromium            -                     command chromium
browser firefox-esr         -                     command firefox-esr
browser webkit2gtk-driver   -                     command WebKitWebDriver
bench   time                -                     command time
shots   x11-apps            -                     command xwd
deb     dpkg-dev            -                     command dpkg-shlibdeps
hosts   iproute2            -                     command ip
hosts   openssh-client      -                     command ssh
hosts   openssh-server      -                     command sshd
chroot  debootstrap         -                     command debootstrap
clang   clang               -                     command clang
clang   zstd                -                     command zstd
ci      git                 -                     command git
ci      groff-base          -                     command groff
ci      texlive-latex-base  -                     command pdflatex
ci      texlive-pictures    -                     tex     tikz.sty
ci      zsh                 -                     command zsh
wayland sway                -                     command sway
wayland grim                -                     command grim
wayland wtype               -                     command wtype
END
}

has_apt() {
    command -v apt-get >/dev/null && command -v dpkg-query >/dev/null
}

has_homebrew() {
    [[ $(uname) == Darwin ]] && command -v brew >/dev/null
}

has_header() {
    local folder=/usr/local
    if has_homebrew; then
        folder=$(brew --prefix)
    fi
    echo "#include <$1>" | cc -idirafter "$folder/include" -E -
}

is_installed() {
    [[ $(dpkg-query --show --showformat='${db:Status-Status}\n' "$1" 2>/dev/null) =~ (^|$'\n')installed ]]
}

# A version manager's Python does not see the modules that the system's packages install.
system_python() {
    command -v /usr/bin/python3 || echo python3
}

is_present() {
    case $1 in
    command) command -v "$2" ;;
    module) pkg-config --exists "$2" ;;
    header) has_header "$2" ;;
    font) fc-list -q "$2" ;;
    tex) kpsewhich "$2" ;;
    python) "$(system_python)" -c "import $2" ;;
    esac >/dev/null 2>&1
}

# The address and the suite of each of Debian's own archives that apt knows.
debian_archives() {
    # shellcheck disable=SC2016
    apt-get indextargets --format '$(REPO_URI) $(RELEASE)' 'Created-By: Packages' 'Origin: Debian' |
        sort -u
}

as_root() {
    if ((EUID == 0)); then
        "$@"
    elif command -v sudo >/dev/null; then
        sudo "$@"
    else
        echo "There is no sudo. As root, run: $*" >&2
        return 1
    fi
}

install_packages() {
    echo "Installing: $*" >&2
    # One unreachable source need not stop the packages that come from the others.
    as_root apt-get update -qq >&2 || true
    as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends \
        -o DPkg::Lock::Timeout=120 "$@" >&2
}

# What this fails to install is then named as missing.
install_with_homebrew() {
    local purpose package formula kind name missing=()
    while read -r purpose package formula kind name; do
        [[ $purpose == "$1" && $formula != - ]] || continue
        is_present "$kind" "$name" || missing+=("$formula")
    done < <(requirements)
    if ((${#missing[@]})); then
        echo "Installing: ${missing[*]}" >&2
        brew install "${missing[@]}" >&2 || true
    fi
}

# require PURPOSE...: installs what is missing, or else names it. Only a font may be left out.
require() {
    local purpose package formula kind name missing=() fatal=0
    if has_homebrew; then
        # One purpose at a time, since it takes the build's fontconfig to look for the fonts.
        for purpose; do
            install_with_homebrew "$purpose"
        done
    fi
    while read -r purpose package formula kind name; do
        [[ " $* " == *" $purpose "* ]] || continue
        if has_apt; then
            is_installed "$package" || missing+=("$package")
        elif ! is_present "$kind" "$name"; then
            echo "Missing: the $kind $name (on Debian, the package $package)" >&2
            [[ $kind == font ]] || fatal=1
        fi
    done < <(requirements)
    if ((${#missing[@]})); then
        install_packages "${missing[@]}"
    fi
    if ((fatal)) && [[ $(uname) == Darwin ]] && ! has_homebrew; then
        echo "With Homebrew (brew.sh), this script installs what the build needs." >&2
    fi
    return "$fatal"
}

require_clang() {
    require clang
    # The sanitizers' runtimes are a package of their own, named by version, on some releases.
    if has_apt && ! echo 'int main(void){}' | clang -fsanitize=address -x c - -o /dev/null 2>/dev/null; then
        install_packages "libclang-rt-$(clang -dumpversion | cut -d . -f 1)-dev"
    fi
}

# configure FOLDER [MESON OPTION...]: quiet unless it fails.
configure() {
    local folder=$1 log
    shift
    if [[ -f $folder/build.ninja ]]; then
        (($#)) || return 0
        set -- --reconfigure "$@"
    fi
    log=$(meson setup "$@" "$folder" "$root" 2>&1) || {
        echo "$log" >&2
        return 1
    }
}
