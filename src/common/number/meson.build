sources += files(
  'constant.c',
  'fixed.c',
  'harmonic.c',
  'index.c',
  'notation.c',
  'number_options.c',
  'real.c',
  'real_convert.c',
  'real_parse.c',
  'real_product.c',
  'real_tail.c',
)
