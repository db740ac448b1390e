sources += files(
  'page_layout.c',
  'side_room.c',
  'subject.c',
)
