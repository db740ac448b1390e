sources += files(
  'folder.c',
  'link_text.c',
  'problem_change.c',
  'viewer.c',
)
