cmocka = dependency('cmocka', include_type: 'system')
python = find_program('python3')
env = {
  'SQUAREPACK': squarepack.full_path(),
  'SQUAREPACK_DATA': meson.current_source_dir() / 'data',
  'PYTHONPATH': meson.current_source_dir(),
  'PYTHONDONTWRITEBYTECODE': '1',
}

foreach name : run_command('sh', '-c', 'ls unit | sed -n "s/^test_\\(.*\\)\\.c$/\\1/p"', check: true).stdout().split()
  program = executable('test_' + name, 'unit/test_@0@.c'.format(name), dependencies: [core, cmocka])
  test(name, program, suite: 'unit', env: env, timeout: 300)
endforeach

foreach suite : ['cli', 'window']
  foreach name : run_command('sh', '-c', 'ls @0@ | sed -n "s/^test_\\(.*\\)\\.py$/\\1/p"'.format(suite), check: true).stdout().split()
    script = files('@0@/test_@1@.py'.format(suite, name))
    test(name, python, args: script, suite: suite, env: env, depends: squarepack, timeout: 600)
  endforeach
endforeach

if get_option('window')
  executable('frames', 'bench/frames.c', dependencies: core, build_by_default: false)
endif
