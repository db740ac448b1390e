sources += files(
  'constant.c',
  'fixed.c',
  'harmonic.c',
  'index.c',
  'real.c',
  'real_convert.c',
  'real_parse.c',
  'real_power.c',
  'real_tail.c',
)
