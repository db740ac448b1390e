sources += files(
  'export.c',
  'jobs.c',
  'notice.c',
  'page_fit.c',
  'recording.c',
  'share_plot.c',
  'step_film.c',
  'storyboard.c',
)
