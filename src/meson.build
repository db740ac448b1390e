# Each folder uses only those before it; scripts/lint checks that.
sources = []

subdir('common/base')
subdir('common/number')
subdir('common/input')

if not in_browser
  subdir('checker/verify')
endif

subdir('engine/problem')
subdir('engine/pack')
subdir('engine/proof')
subdir('engine/live')
subdir('engine/tree')

subdir('drawing/picture')
subdir('drawing/backend')
subdir('drawing/output')
subdir('drawing/paint')
subdir('drawing/figure')
subdir('drawing/layout')

subdir('viewer/view')
subdir('viewer/timeline')
subdir('viewer/pane')
subdir('viewer/export')
subdir('viewer/show')
subdir('viewer/commands')
if get_option('window')
  subdir('viewer/panels')
  subdir('viewer/controls')

  subdir('front/window')
endif
if in_browser
  subdir('front/browser')
else
  subdir('front/cli')
endif

# An include names a folder and a file, and leaves out the wing.
wings = include_directories('common', 'checker', 'engine', 'drawing', 'viewer', 'front')

# The shaders' header is made in the build's own `shaders` folder.
core_library = static_library(
  'core',
  sources,
  generated,
  c_args: strict,
  include_directories: [wings, '..'],
  dependencies: libraries,
)
core = declare_dependency(link_with: core_library, include_directories: wings, dependencies: libraries)
