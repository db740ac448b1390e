sources += files(
  'decimal.c',
  'error.c',
  'memory.c',
  'option.c',
  'outfile.c',
  'system.c',
  'wire.c',
)
