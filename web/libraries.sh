# shellcheck shell=bash
# Sourced by scripts/web: builds the libraries for WebAssembly from Debian's source packages.
#
# Their own configure scripts would spend many minutes on questions that have one answer for
# emscripten. So each recipe states the answers, and compiles the files that squarepack needs.

cache=${SQUAREPACK_WEB_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/squarepack/web}
prefix=$cache/prefix

# Our name, Debian's source package, and the files with its licence. Each may use those above it.
libraries() {
    cat <<'END'
gmp       gmp          COPYING.LESSERv3 COPYINGv3
mpfr      mpfr4        COPYING.LESSER COPYING
csv       libcsv       COPYING.LESSER
cjson     cjson        LICENSE
xxhash    xxhash       LICENSE
zlib      zlib         LICENSE
png       libpng1.6    LICENSE
fribidi   fribidi      COPYING
freetype  freetype     docs/FTL.TXT
harfbuzz  harfbuzz     COPYING
pixman    pixman       COPYING
cairo     cairo        COPYING COPYING-LGPL-2.1
sdl       libsdl2      LICENSE.txt
sdl_ttf   libsdl2-ttf  LICENSE.txt
END
}

# compile FLAG... -- FILE...: leaves the objects in a new folder of objects/.
compile() {
    local flags=() folder source=$PWD
    while [[ $1 != -- ]]; do
        flags+=("$1")
        shift
    done
    shift
    mkdir -p objects
    folder=$(mktemp -d objects/XXXXXX)
    # emcc is slow to start, so each call of it gets several files.
    printf '%s\0' "${@/#/$source/}" | (cd "$folder" &&
        xargs -0 -n 12 -P "$(getconf _NPROCESSORS_ONLN)" \
            emcc -c -Os -w -ffp-contract=off -DNDEBUG -I"$source" "${flags[@]}" -I"$prefix/include")
}

# define NAME[=VALUE]...: prints a configuration header.
define() {
    local macro
    for macro; do
        [[ $macro == *=* ]] || macro+='=1'
        echo "#define ${macro/=/ }"
    done
}

# all_but PATTERN FILE...: the files whose names, without folder and ending, do not match.
all_but() {
    local pattern=$1
    shift
    printf '%s\n' "$@" | grep -vE "(^|/)($pattern)\.c$"
}

headers() {
    cp -r "$@" "$prefix/include/"
}

# Limbs have 64 bits, as on the desktop.
recipe_gmp() {
    local generator operation files
    sed -e 's/@HAVE_HOST_CPU_FAMILY_[a-z]*@\|@GMP_NAIL_BITS@\|@LIBGMP_DLL@/0/' \
        -e 's/@GMP_LIMB_BITS@/64/' -e 's/@DEFN_LONG_LONG_LIMB@/#define _LONG_LONG_LIMB 1/' \
        -e 's/@CC@/emcc/' -e 's/@CFLAGS@/-Os/' gmp-h.in >gmp.h
    define HAVE_{ALLOCA,ALLOCA_H,ATTRIBUTE_{CONST,MALLOC,MODE,NORETURN},DOUBLE_IEEE_LITTLE_ENDIAN} \
        HAVE_{FLOAT_H,INTMAX_T,INTPTR_T,INTTYPES_H,LIMB_LITTLE_ENDIAN,LONG_DOUBLE,LONG_LONG,MEMSET} \
        HAVE_{PTRDIFF_T,RAISE,STDINT_H,STRCHR,STRNLEN,SYS_TYPES_H,UINT_LEAST32_T,UNISTD_H,VSNPRINTF} \
        NO_ASM WANT_TMP_ALLOCA WANT_FFT SIZEOF_MP_LIMB_T=8 SIZEOF_{UNSIGNED,UNSIGNED_LONG,VOID_P}=4 \
        SIZEOF_UNSIGNED_SHORT=2 >config.h
    cp mpn/generic/gmp-mparam.h .
    for generator in gen-*.c; do
        cc -w "$generator" -o "${generator%.c}" -lm
    done
    ./gen-fac 64 0 >fac_table.h
    ./gen-fib header 64 0 >fib_table.h
    ./gen-fib table 64 0 >mpn/generic/fib_table.c
    ./gen-bases header 64 0 >mp_bases.h
    ./gen-bases table 64 0 >mpn/generic/mp_bases.c
    ./gen-trialdivtab 64 8000 >trialdivtab.h
    ./gen-jacobitab >jacobitab.h
    ./gen-psqr 64 0 >perfsqr.h
    # This table came with version 6.3.
    [[ ! -f gen-sieve ]] || ./gen-sieve 64 >sieve_table.h
    for operation in {and,andn,nand,ior,iorn,nior,xor,xnor}_n; do
        compile "-DOPERATION_$operation" -- mpn/generic/logops_n.c
    done
    compile -DOPERATION_popcount -- mpn/generic/popham.c
    mapfile -t files < <(all_but 'logops_n|popham|sec_.*|udiv_w_sdiv|div_qr_.._pi2|div_qr_1u.*' mpn/generic/*.c)
    compile -O2 -- "${files[@]}"
    compile -- mpz/*.c
    compile -- mpq/*.c
    compile -- mpf/{get_str,set_si,set_ui}.c printf/*.c {assert,errno,extract-dbl,invalid,memory,primesieve}.c \
        tal-reent.c mp_*.c
    headers gmp.h
}

recipe_mpfr() {
    local files
    cp src/mparam_h.in src/mparam.h
    mapfile -t files < <(all_but 'jyn_asympt|round_raw_generic|.*_extracted' src/*.c)
    compile -I"$PWD/src" -DHAVE_{STDARG,VA_COPY,LONG_LONG,INTMAX_T,INTTYPES_H,STDINT_H,ALLOCA_H}=1 \
        -DHAVE_{WCHAR_H,LITTLE_ENDIAN,DOUBLE_IEEE_LITTLE_ENDIAN,SUBNORM_DBL,SIGNEDZ}=1 \
        -DMPFR_HAVE_{INTMAX_MAX,NORETURN}=1 -- "${files[@]}"
    headers src/mpfr.h
}

recipe_csv() {
    compile -- libcsv.c
    headers csv.h
}

recipe_cjson() {
    compile -- cJSON.c
    headers cJSON.h
}

recipe_xxhash() {
    compile -O2 -- xxhash.c
    headers xxhash.h
}

recipe_zlib() {
    compile -- {adler32,crc32,deflate,inffast,inflate,inftrees,trees,zutil}.c
    headers zlib.h zconf.h
}

recipe_png() {
    cp scripts/pnglibconf.h.prebuilt pnglibconf.h
    rm pngtest.c
    compile -- png*.c
    headers png.h pngconf.h pnglibconf.h
}

recipe_fribidi() {
    sed -e 's/@SIZEOF_INT@/4/' -e 's/@FRIBIDI_MSVC_BUILD_PLACEHOLDER@//' -e 's/@[A-Z_]*@/1/g' \
        lib/fribidi-config.h.in >lib/fribidi-config.h
    compile -I"$PWD/lib" -DHAVE_{STRINGIZE,STDLIB_H,STRING_H,STRINGS_H}=1 -DSTDC_HEADERS=1 -- lib/*.c
    headers lib/fribidi*.h
}

# The site's fonts are all plain TrueType.
recipe_freetype() {
    local config=include/freetype/config
    sed -i -E '/^#define (FT_CONFIG_OPTION_(USE_(ZLIB|LZW)|MAC_FONTS|SVG)|TT_CONFIG_OPTION_(BYTECODE_INTERPRETER|SUBPIXEL_HINTING))/d' \
        $config/ftoption.h
    sed -i -E '/tt_driver_class|sfnt_module_class|ft_smooth_renderer_class/!d' $config/ftmodule.h
    compile -I"$PWD/include" -DFT2_BUILD_LIBRARY -- src/{sfnt/sfnt,smooth/smooth,truetype/truetype}.c \
        src/base/ft{base,bbox,bitmap,debug,glyph,init,mm,stroke,system}.c
    headers include/*
}

recipe_harfbuzz() {
    compile -fno-exceptions -fno-rtti -DHAVE_FREETYPE \
        -DHB_NO_{AAT,BITMAP,BUFFER_{MESSAGE,SERIALIZE,VERIFY},CFF,COLOR,DRAW,LAYOUT_COLLECT_GLYPHS} \
        -DHB_NO_{LAYOUT_UNUSED,MATH,META,MT,NAME,OPEN,OT_FONT_GLYPH_NAMES,STYLE} -- src/harfbuzz.cc
    headers src/hb*.h
}

recipe_pixman() {
    local files major minor micro
    IFS=. read -r major minor micro < <(sed -n "s/^ *version *: *'\([0-9.]*\)'.*/\1/p" meson.build)
    sed -e "s/@PIXMAN_VERSION_MAJOR@/$major/" -e "s/@PIXMAN_VERSION_MINOR@/$minor/" \
        -e "s/@PIXMAN_VERSION_MICRO@/$micro/" pixman/pixman-version.h.in >pixman/pixman-version.h
    mapfile -t files < <(all_but 'pixman-(arm-.*|mips-.*|mmx|region|rvv|ss+e.|vmx)' pixman/*.c)
    compile -I"$PWD/pixman" -DPACKAGE=pixman -DPIXMAN_NO_TLS -- "${files[@]}"
    headers pixman/pixman.h pixman/pixman-version.h
}

# Only its image surface, which fills the curves in a PNG.
recipe_cairo() {
    local sources files
    define CAIRO_FEATURES_H CAIRO_HAS_{IMAGE_SURFACE,USER_FONT} >src/cairo-features.h
    define CAIRO_NO_MUTEX HAVE_{STDINT_H,UINT64_T,UNISTD_H} SIZEOF_{INT,LONG,VOID_P}=4 SIZEOF_LONG_LONG=8 >config.h
    # Version 1.16 has Makefiles, and 1.18 has meson.
    if [[ -f src/Makefile.sources ]]; then
        sources=$(sed -n '/^cairo_sources =/,/NULL/p' src/Makefile.sources)
        cp cairo-version.h src/
        # It calls a function with one argument too many, which WebAssembly does not allow.
        sed -i 's/(cairo_spline_add_point_func_t) *_cairo_filler_line_to/add_point/
            /^_cairo_filler_curve_to/i add_point(void *filler, const cairo_point_t *point, const cairo_slope_t *tangent) \
            { return _cairo_filler_line_to(filler, point); } static cairo_status_t' src/cairo-path-fill.c
    else
        sources=$(sed -n '/^cairo_sources =/,/^]/p' src/meson.build)
    fi
    mapfile -t files < <(grep -o 'cairo[a-z0-9-]*\.c' <<<"$sources")
    compile -I"$PWD/src" -DHAVE_CONFIG_H -- "${files[@]/#/src/}"
    headers src/cairo{,-deprecated,-features,-version}.h
}

# Only its window and events.
recipe_sdl() {
    {
        define SDL_{AUDIO,JOYSTICK,SENSOR,RENDER,POWER,LOADSO}_DISABLED SDL_LEAN_AND_MEAN
        grep -vE 'define SDL_(AUDIO|JOYSTICK|SENSOR|POWER|LOADSO|VIDEO_RENDER)_' include/SDL_config_emscripten.h
    } >include/SDL_config.h
    compile -I"$PWD/include" -- src/*.c src/{atomic,cpuinfo,events,file,render,stdlib,thread,timer,video}/*.c
    compile -I"$PWD/include" -- src/{loadso/dummy,thread/generic,timer/unix,video/emscripten}/*.c
    headers include/*.h
}

recipe_sdl_ttf() {
    compile -- SDL_ttf.c
    headers SDL_ttf.h
}

# apt, with a state of its own that has the sources of the machine's Debian archives.
source_apt() {
    apt-get -o Dir::Etc::SourceList="$cache/apt/sources.list" -o Dir::Etc::SourceParts=/dev/null \
        -o Dir::State::Lists="$cache/apt/lists" -o Dir::Cache="$cache/apt" \
        -o APT::Sandbox::User="$(id -un)" "$@"
}

update_sources() {
    mkdir -p "$cache"/apt/{lists,archives}/partial
    debian_archives | sed 's/.*/deb-src & main/' >"$cache/apt/sources.list"
    if [[ ! -s $cache/apt/sources.list ]]; then
        echo "apt knows no Debian archive to take source packages from; run 'apt-get update' on Debian" >&2
        return 1
    fi
    source_apt update -qq
}

# Unpacks a source package into source/, and prints its version. A mirror may lack some files of the
# newest version, so each suite's own is tried next, and last the authors' archive alone.
fetch() {
    local package=$1 choice suites
    mapfile -t suites < <(cut -d ' ' -f 3 "$cache/apt/sources.list")
    for choice in "$package" "${suites[@]/#/$package/}"; do
        rm -f ./*.dsc
        if source_apt source -qq --download-only --only-source "$choice" >&2; then
            dpkg-source --no-check --no-copy -x ./*.dsc source >&2 || return
            dpkg-parsechangelog -l source/debian/changelog -S Version
            return
        fi
    done
    source_apt source -qq --download-only --tar-only --only-source "$package" >&2 || return
    mkdir source
    tar -xf ./*.orig.tar.* -C source --strip-components 1 || return
    echo "$(basename ./*.orig.tar.*), without Debian's changes"
}

build_library() {
    local name=$1 package=$2 version
    shift 2
    rm -rf "$cache/work"
    mkdir -p "$cache/work" "$prefix"/{include,lib,licences}
    cd "$cache/work" || return
    version=$(fetch "$package")
    cd source || return
    "recipe_$name"
    rm -f "$prefix/lib/lib$name.a"
    emar qcs "$prefix/lib/lib$name.a" objects/*/*.o
    {
        echo "Debian's source package $package, version $version"
        echo
        cat "$@"
    } >"$prefix/licences/$name.txt"
    rm -rf "$cache/work"
}

# A library is built again when its stamp differs: after a change of its recipe or the compiler.
build_libraries() {
    local name rest compiler stamp updated=0 lock
    mkdir -p "$cache/stamps"
    exec {lock}>"$cache/lock"
    flock "$lock"
    compiler=$(emcc --version)
    while read -r name rest; do
        stamp=$({ echo "$compiler $rest" && declare -f compile "recipe_$name"; } | sha256sum)
        [[ $(cat "$cache/stamps/$name" 2>/dev/null) != "$stamp" ]] || continue
        ((updated++)) || update_sources
        echo "Building $name for the browser; its log is $cache/$name.log" >&2
        # shellcheck disable=SC2086
        (build_library "$name" $rest) </dev/null >"$cache/$name.log" 2>&1 &
        if ! wait $!; then
            tail -n 20 "$cache/$name.log" >&2
            return 1
        fi
        echo "$stamp" >"$cache/stamps/$name"
    done < <(libraries)
    exec {lock}>&-
}
