sources += files(
  'box_fit.c',
  'box_names.c',
  'boxes_in_view.c',
  'free_walk.c',
  'lineage.c',
  'new_rows.c',
  'newest_near.c',
  'search.c',
  'slack_rows.c',
  'tree_build.c',
  'tree_walk.c',
  'widest_box.c',
)
