sources += files(
  'inset_room.c',
  'page_layout.c',
  'room.c',
  'side_room.c',
  'subject.c',
)
