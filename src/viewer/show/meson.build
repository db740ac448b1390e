sources += files(
  'director.c',
  'director_words.c',
  'hand.c',
  'script.c',
  'tour.c',
)
