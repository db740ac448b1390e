sources += files(
  'all_boxes.c',
  'bound.c',
  'cell_plan.c',
  'certificate.c',
  'frames.c',
  'late_pieces.c',
  'paper.c',
  'strip.c',
  'tally.c',
)
