sources += files(
  'camera_control.c',
  'explanation.c',
  'history.c',
  'pane.c',
  'pane_scene.c',
  'slack_words.c',
)
