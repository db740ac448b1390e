sources += files(
  'census.c',
  'expression.c',
  'length.c',
  'placements.c',
  'quantity.c',
  'rows.c',
  'source.c',
  'space.c',
  'store.c',
  'tail.c',
)
