sources += files(
  'coordinates.c',
  'inset_options.c',
  'saved_view.c',
  'versus.c',
  'view.c',
  'view_options.c',
)
