cmocka = dependency('cmocka', include_type: 'system')
python = find_program('python3')
env = {
  'SQUAREPACK': squarepack.full_path(),
  'SQUAREPACK_DATA': meson.current_source_dir() / 'data',
  'PYTHONPATH': meson.current_source_dir(),
  'PYTHONDONTWRITEBYTECODE': '1',
}

units = [
  'bound', 'camera', 'certificate', 'checkpoint', 'engine', 'film', 'harmonic', 'image', 'index',
  'layout', 'length', 'link', 'moves', 'output_file', 'page', 'picture', 'piece_list', 'plain',
  'problem', 'raster', 'real', 'repair', 'ring', 'seams', 'show', 'slack', 'survey', 'table',
  'tally', 'text', 'tree', 'typeset', 'utf8', 'vector',
]
scripts = {'cli': [
  'all_boxes', 'bound', 'certificate_limits', 'circles', 'doubt', 'figures', 'files', 'long_runs',
  'memory', 'moves', 'pack', 'pack_lists', 'pages', 'pieces', 'render', 'setup', 'slack', 'sweep',
  'tables', 'usage', 'verify', 'versus',
]}

if get_option('window')
  units += ['controls', 'events', 'hand', 'notes']
  scripts += {'window': ['desktop', 'docs', 'storm', 'wayland', 'window', 'writing_systems']}
  executable('frames', 'bench/frames.c', dependencies: core, build_by_default: false)
endif

foreach name : units
  program = executable('test_' + name, 'unit/test_@0@.c'.format(name), dependencies: [core, cmocka])
  test(name, program, suite: 'unit', env: env, depends: squarepack, timeout: 300)
endforeach

# The browser's own intervals, which the desktop's build does not have.
interval_sources = ['unit/test_interval.c', '../src/front/browser/interval.c']
test('interval', executable('test_interval', interval_sources, dependencies: [core, cmocka]), suite: 'unit')

# The longest start first.
foreach suite, names : scripts
  foreach name : names
    test(
      name,
      python,
      args: files('@0@/test_@1@.py'.format(suite, name)),
      suite: suite,
      env: env,
      depends: squarepack,
      priority: suite == 'window' ? 2 : 1,
      timeout: 600,
    )
  endforeach
endforeach

if get_option('fuzz')
  executable('fuzzer', 'fuzz/fuzzer.c', dependencies: core, link_args: '-fsanitize=fuzzer')
endif
