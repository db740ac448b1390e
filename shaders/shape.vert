#version 330 core
// One instance for each rectangle, disc or line: a box that may be turned and have round corners.

uniform vec2 screen;

layout(location = 0) in vec4 box;  // centre, half size
layout(location = 1) in vec3 form; // the direction of its first side, the corner radius
layout(location = 2) in vec4 tint;

noperspective out vec2 pixel; // in the box's own axes, from its centre
flat out vec3 shape;          // half size, corner radius
flat out vec4 paint;

void main()
{
    vec2 corner = 2.0 * vec2(gl_VertexID & 1, gl_VertexID >> 1) - 1.0;
    pixel = corner * (box.zw + 0.5);
    vec2 position = box.xy + pixel.x * form.xy + pixel.y * vec2(-form.y, form.x);
    gl_Position = vec4((2.0 * position / screen - 1.0) * vec2(1.0, -1.0), 0.0, 1.0);
    shape = vec3(box.zw, min(form.z, min(box.z, box.w)));
    paint = vec4(tint.rgb, 1.0) * tint.a;
}
