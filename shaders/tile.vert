#version 330 core
// One instance for each struct tile, grown to whole pixels. The fragments work in the tile's own
// axes: x is the way its cells follow each other.

uniform vec2 screen;

layout(location = 0) in vec4 rect;
layout(location = 1) in vec4 fill_colour;
layout(location = 2) in vec4 ink_colour;
layout(location = 3) in float count;
layout(location = 4) in vec3 inking; // divider, frame, dot
layout(location = 5) in vec2 flags;  // vertical, snap

noperspective out vec2 pixel; // its centre, from the tile's corner
flat out vec4 fill;
flat out vec4 ink;
flat out vec4 cells; // the tile's length and width, the pitch, the count
flat out vec4 lines; // divider, frame, dot, snap

void main()
{
    vec2 low = max(floor(rect.xy), 0.0), high = min(ceil(rect.zw), screen);
    vec2 position = mix(low, max(low, high), vec2(gl_VertexID & 1, gl_VertexID >> 1));
    gl_Position = vec4((2.0 * position / screen - 1.0) * vec2(1.0, -1.0), 0.0, 1.0);

    bool vertical = flags.x > 0.0;
    vec2 size = vertical ? rect.wz - rect.yx : rect.zw - rect.xy;
    pixel = vertical ? position.yx - rect.yx : position - rect.xy;
    fill = vec4(fill_colour.rgb, 1.0) * fill_colour.a;
    ink = vec4(ink_colour.rgb, 1.0) * fill_colour.a;
    cells = vec4(size, size.x / count, count);
    lines = vec4(count > 1.0 ? inking.x : 0.0, inking.yz, flags.y);
}
