# The desktop's files that the browser's build leaves out, or has its own of.
left_out = [
  'src/drawing/backend/gl_dialect.c',
  'src/drawing/backend/image_pdf.c',
  'src/drawing/backend/pdf_bytes.c',
  'src/drawing/backend/pdf_grey.c',
  'src/drawing/backend/pdf_page_group.c',
  'src/drawing/backend/raster_window.c',
  'src/common/base/memory_limit.c',
  'src/common/base/output_file.c',
  'src/drawing/output/ffmpeg.c',
  'src/drawing/output/film.c',
  'src/drawing/output/video.c',
  'src/drawing/picture/font_search.c',
  'src/engine/proof/certificate.c',
  'src/engine/proof/frames.c',
  'src/viewer/commands/platform.c',
  'src/viewer/commands/system_dialog.c',
  'src/front/window/display.c',
  'src/front/window/scale_watch.c',
]
fs = import('fs')
shared = sources
sources = []
foreach source : shared
  if (fs.parent(source) / fs.name(source)) not in left_out
    sources += source
  endif
endforeach

sources += files(
  'address.c',
  'description.c',
  'display.c',
  'font_search.c',
  'gl_dialect.c',
  'interval.c',
  'left_out.c',
  'memory_limit.c',
  'output_file.c',
  'platform.c',
  'spoken_words.c',
  'touch.c',
)

main_source = files('browser.c')
libraries += declare_dependency(include_directories: 'stand_ins')
