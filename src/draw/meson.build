sources += files(
  'canvas.c',
  'ffmpeg.c',
  'film.c',
  'fresh_name.c',
  'image.c',
  'image_pdf.c',
  'image_png.c',
  'image_svg.c',
  'image_view.c',
  'page.c',
  'raster.c',
  'raster_text.c',
  'raster_tiles.c',
  'seams.c',
  'shapes.c',
  'trace.c',
  'vector.c',
  'video.c',
)

if get_option('window')
  sources += files('gl.c', 'gl_atlas.c')
endif
