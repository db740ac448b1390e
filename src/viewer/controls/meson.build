sources += files(
  'button.c',
  'compare_menu.c',
  'file_menus.c',
  'hotspots.c',
  'icons.c',
  'key_help.c',
  'keys.c',
  'menu_card.c',
  'menus.c',
  'overlays.c',
  'toolbar.c',
  'way_out_cards.c',
)
