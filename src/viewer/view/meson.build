sources += files(
  'inset_list.c',
  'saved_view.c',
  'versus.c',
  'view.c',
  'view_options.c',
  'view_warnings.c',
)
