sources += files(
  'board.c',
  'camera_control.c',
  'history.c',
  'pane.c',
  'seek.c',
)
