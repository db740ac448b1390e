sources += files(
  'ffmpeg.c',
  'film.c',
  'fresh_name.c',
  'image.c',
  'page.c',
  'png_view.c',
  'video.c',
)
