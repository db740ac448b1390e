sources += files(
  'display.c',
  'keyboard.c',
  'mouse.c',
  'scale_watch.c',
  'window.c',
)
