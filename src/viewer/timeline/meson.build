sources += files(
  'difference.c',
  'measures.c',
  'row_finder.c',
  'survey.c',
  'timeline.c',
  'trail.c',
)
