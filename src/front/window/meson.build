sources += files(
  'display.c',
  'keyboard.c',
  'mouse.c',
  'overlays.c',
  'scale_watch.c',
  'window.c',
)
