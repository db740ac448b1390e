sources += files(
  'container.c',
  'families.c',
  'gamma.c',
  'list_pieces.c',
  'move.c',
  'options.c',
  'pieces.c',
  'problem.c',
  'spec.c',
  'turn_order.c',
)
