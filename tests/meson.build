cmocka = dependency('cmocka', include_type: 'system')
# The system's own Python comes first, since it is the one that sees the system's modules.
python = find_program('/usr/bin/python3', 'python3')
env = {
  'SQUAREPACK': squarepack.full_path(),
  'SQUAREPACK_DATA': meson.current_source_dir() / 'data',
  'PYTHONPATH': meson.current_source_dir(),
  'PYTHONDONTWRITEBYTECODE': '1',
}

units = [
  'bound', 'camera', 'certificate', 'checkpoint', 'engine', 'film', 'glow', 'harmonic', 'image', 'index',
  'layout', 'length', 'link', 'moves', 'output_file', 'page', 'picture', 'piece_list', 'plain',
  'problem', 'raster', 'real', 'repair', 'ring', 'seams', 'seek', 'show', 'slack', 'survey', 'table',
  'tally', 'text', 'tree', 'typeset', 'utf8', 'vector',
]
scripts = {'cli': [
  'all_boxes', 'bound', 'certificate_limits', 'circles', 'doubt', 'figures', 'files',
  'first_undecided', 'glow', 'insets', 'long_runs', 'memory', 'moves', 'pack', 'pack_lists', 'pages',
  'pieces', 'print', 'render', 'setup', 'slack', 'sweep', 'tables', 'usage', 'verify', 'versus',
]}

if get_option('window')
  units += ['controls', 'events', 'export_dialog', 'hand', 'notes']
  scripts += {'window': ['desktop', 'docs', 'storm', 'wayland', 'window', 'writing_systems']}
  # This test stands between the viewer and the packers, to see that it never waits for one.
  watched = ['-Wl,--wrap=packer_create,--wrap=simulation_start,--wrap=simulation_await']
  sequences = executable(
    'test_sequences',
    'unit/test_sequences.c',
    dependencies: [core, cmocka],
    link_args: watched,
  )
  test('sequences', sequences, suite: 'unit', env: env, timeout: 600)
  executable('frames', 'bench/frames.c', dependencies: core, build_by_default: false)
endif

# The storm asks the GNU C library how much of its heap is in use. A sanitizer has a heap of its own.
helpers = []
if cc.has_function('mallinfo2') and get_option('b_sanitize') == 'none'
  probe = shared_module('heap_probe', 'window/heap_probe.c', dependencies: dependency('threads'))
  helpers += probe
  env += {'SQUAREPACK_HEAP_PROBE': probe.full_path()}
endif

# The suite `quick` has every unit test but the slow ones, and these scripts.
slow_units = ['certificate', 'engine', 'film', 'glow', 'layout', 'moves', 'seek', 'show', 'slack', 'survey']
quick_scripts = ['desktop', 'doubt', 'pack', 'pack_lists', 'pieces', 'usage', 'writing_systems']

# Loading the window's libraries is half of a short run. These scripts make hundreds of runs and open
# no window, so they get the same objects, linked as -Dwindow=false links them.
many_runs = [
  'all_boxes', 'certificate_limits', 'figures', 'moves', 'print', 'tables', 'verify', 'versus',
]
headless = executable(
  'headless',
  main_source,
  '../src/front/cli/view.c',
  c_args: ['-USQUAREPACK_WINDOW', '-DSQUAREPACK_WINDOW=0'],
  dependencies: core,
)

foreach name : units
  program = executable('test_' + name, 'unit/test_@0@.c'.format(name), dependencies: [core, cmocka])
  suites = name in slow_units ? ['unit'] : ['unit', 'quick']
  test(name, program, suite: suites, env: env, depends: squarepack, timeout: 300)
endforeach

# The browser's own intervals, which the desktop's build does not have.
interval_sources = ['unit/test_interval.c', '../src/front/browser/interval.c']
test('interval', executable('test_interval', interval_sources, dependencies: [core, cmocka]), suite: 'unit')

# The longest start first.
foreach suite, names : scripts
  foreach name : names
    program = name in many_runs ? headless : squarepack
    test(
      name,
      python,
      args: files('@0@/test_@1@.py'.format(suite, name)),
      suite: name in quick_scripts ? [suite, 'quick'] : [suite],
      env: env + {'SQUAREPACK': program.full_path()},
      depends: [program, helpers],
      priority: suite == 'window' ? 2 : 1,
      timeout: 600,
    )
  endforeach
endforeach

if get_option('fuzz')
  executable('fuzzer', 'fuzz/fuzzer.c', dependencies: core, link_args: '-fsanitize=fuzzer')
endif
