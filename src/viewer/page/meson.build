sources += files(
  'home_camera.c',
  'page_layout.c',
)
