sources += files(
  'bound.c',
  'certificate.c',
  'frames.c',
  'paper.c',
  'strip.c',
)
