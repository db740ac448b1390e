sources += files(
  'cards.c',
  'fact_card.c',
  'field.c',
  'hand_marks.c',
  'inspector.c',
  'minimap.c',
  'panel.c',
  'plot.c',
  'prompt.c',
  'status_bar.c',
  'time_slider.c',
  'width_plot.c',
)
