project(
  'squarepack',
  'c',
  version: '1.1.0',
  license: 'MIT',
  meson_version: '>= 0.61',
  default_options: ['c_std=gnu11', 'warning_level=2', 'buildtype=debugoptimized'],
)

cc = meson.get_compiler('c')

# Without contraction, floating point gives the same rows and the same pictures on every machine.
add_project_arguments(
  '-D_GNU_SOURCE',
  '-DSDL_DISABLE_IMMINTRIN_H',
  '-ffp-contract=off',
  '-DSQUAREPACK_VERSION="@0@"'.format(meson.project_version()),
  '-DSQUAREPACK_WINDOW=@0@'.format(get_option('window').to_int()),
  language: 'c',
)

if get_option('fuzz')
  add_project_arguments('-fsanitize=fuzzer-no-link', language: 'c')
endif

# For the source alone; CI makes them errors.
strict = cc.get_supported_arguments(
  '-Wconversion',
  '-Wformat=2',
  '-Wmissing-prototypes',
  '-Wshadow',
  '-Wstrict-prototypes',
  '-Wundef',
  '-Wvla',
  '-Wwrite-strings',
  # An enum is how C names a whole number. Later versions of clang warn of it beside a float.
  '-Wno-enum-float-conversion',
)

# scripts/web has built the browser's libraries, and the rest of this file is the desktop's.
in_browser = host_machine.system() == 'emscripten'
if in_browser
  libraries = []
  foreach name : 'sdl_ttf sdl cairo pixman harfbuzz freetype fribidi png zlib xxhash cjson csv mpfr gmp'.split()
    libraries += declare_dependency(link_args: '-l' + name)
  endforeach
  subdir('assets/tours')
  subdir('shaders')
  subdir('src')
  subdir('web')
  subdir_done()
endif

libraries = [cc.find_library('m'), dependency('threads'), dependency('iconv')]

# MPFI and libcsv have no pkg-config file, and Apple's compiler does not look in Homebrew's folders.
library_folders = []
brew = find_program('brew', required: false)
if host_machine.system() == 'darwin' and brew.found()
  homebrew = run_command(brew, '--prefix', check: true).stdout().strip()
  library_folders += homebrew / 'lib'
  libraries += declare_dependency(compile_args: ['-idirafter', homebrew / 'include'])
endif
foreach name : ['mpfi', 'csv']
  libraries += cc.find_library(name, dirs: library_folders)
endforeach

foreach name : ['gmp', 'mpfr', 'libzstd', 'libxxhash', 'libcjson', 'zlib', 'libpng', 'cairo', 'fontconfig', 'freetype2', 'harfbuzz', 'fribidi']
  libraries += dependency(name, include_type: 'system')
endforeach

# The tour is built in, so that it is there however the program was installed.
subdir('assets/tours')
if get_option('window')
  foreach name : ['sdl2', 'SDL2_ttf', 'epoxy']
    libraries += dependency(name, include_type: 'system')
  endforeach
  # These tell the desktop's scale where SDL does not. Each is of use only if SDL has its driver.
  sdl = dependency('sdl2')
  foreach driver, name : {'X11': 'x11', 'WAYLAND': 'wayland-client'}
    client = dependency(name, include_type: 'system', required: false)
    if client.found() and cc.has_header_symbol('SDL.h', 'SDL_VIDEO_DRIVER_' + driver, dependencies: sdl)
      libraries += declare_dependency(compile_args: '-DSQUAREPACK_' + driver, dependencies: client)
    endif
  endforeach
  subdir('shaders')
endif

subdir('src')

squarepack = executable('squarepack', main_source, c_args: strict, dependencies: core, install: true)

subdir('assets')
if get_option('tests')
  subdir('tests')
endif
