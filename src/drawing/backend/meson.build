sources += files(
  'cairo_paths.c',
  'canvas.c',
  'image_pdf.c',
  'image_png.c',
  'image_svg.c',
  'image_tex.c',
  'pdf_bytes.c',
  'pdf_grey.c',
  'pdf_page_group.c',
  'raster.c',
  'raster_text.c',
  'raster_tiles.c',
  'seams.c',
  'shapes.c',
  'tile_shapes.c',
  'vector.c',
)

if get_option('window')
  sources += files('gl.c', 'gl_atlas.c', 'gl_dialect.c', 'indexed_font.c', 'raster_window.c')
endif
