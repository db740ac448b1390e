generated += custom_target(
  'shaders',
  input: ['tile.vert', 'tile.frag', 'shape.vert', 'shape.frag', 'glyph.vert', 'glyph.frag'],
  output: 'shaders.h',
  command: [find_program('../scripts/embed'), '@INPUT@'],
  capture: true,
)
