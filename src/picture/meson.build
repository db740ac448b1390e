sources += files(
  'caption.c',
  'font.c',
  'font_search.c',
  'math_box.c',
  'math_symbols.c',
  'outline.c',
  'picture.c',
  'typeset.c',
)
