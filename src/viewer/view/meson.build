sources += files(
  'saved_view.c',
  'versus.c',
  'view.c',
  'view_options.c',
)
