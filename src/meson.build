sources = run_command('find', '.', '-name', '*.c', '!', '-name', 'main.c', check: true).stdout().split()
if not get_option('window')
  sources = run_command('find', '.', '-name', '*.c', '!', '-name', 'main.c', '!', '-path', './window/*', '!', '-name', 'gl*.c', check: true).stdout().split()
endif
main_source = files('cli/main.c')

core = declare_dependency(
  link_with: static_library('core', sources, generated, c_args: strict, dependencies: libraries, include_directories: '..'),
  include_directories: '.',
  dependencies: libraries,
)
