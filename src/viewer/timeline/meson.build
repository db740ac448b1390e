sources += files(
  'difference.c',
  'digests.c',
  'measures.c',
  'survey.c',
  'timeline.c',
)
