sources += files(
  'additions.c',
  'annotation.c',
  'compose.c',
  'dimensions.c',
  'drawn_part.c',
  'figures.c',
  'share_chart.c',
  'strip_schematic.c',
)
