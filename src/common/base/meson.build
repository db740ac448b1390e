sources += files(
  'binary_stream.c',
  'clock.c',
  'decimal.c',
  'error.c',
  'memory.c',
  'memory_limit.c',
  'option.c',
  'output_file.c',
  'signals.c',
  'suggestion.c',
  'temporary.c',
  'utf8.c',
)
