sources += files(
  'director.c',
  'director_words.c',
  'hand.c',
  'live_scene.c',
  'place_words.c',
  'row_finder.c',
  'rule_words.c',
  'script.c',
  'stage.c',
  'tour.c',
)
