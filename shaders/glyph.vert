#version 330 core
// One instance for each glyph, copied from the atlas pixel for pixel.

uniform vec2 screen;

layout(location = 0) in vec4 box;  // its corner and size on the screen
layout(location = 1) in vec3 form; // its corner in the atlas
layout(location = 2) in vec4 tint;

noperspective out vec2 texel;
flat out vec4 paint;

void main()
{
    vec2 offset = vec2(gl_VertexID & 1, gl_VertexID >> 1) * box.zw;
    gl_Position = vec4((2.0 * (box.xy + offset) / screen - 1.0) * vec2(1.0, -1.0), 0.0, 1.0);
    texel = form.xy + offset;
    paint = vec4(tint.rgb, 1.0) * tint.a;
}
