sources += files(
  'ring.c',
  'simulation.c',
)
