sources += files(
  'bidi.c',
  'caption.c',
  'font.c',
  'font_file.c',
  'font_search.c',
  'math_box.c',
  'math_symbols.c',
  'outline.c',
  'picture.c',
  'shaping.c',
  'tex_text.c',
  'typeset.c',
)
