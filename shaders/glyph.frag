#version 330 core

uniform sampler2D atlas;

noperspective in vec2 texel;
flat in vec4 paint;

out vec4 colour;

void main()
{
    colour = paint * texelFetch(atlas, ivec2(texel), 0).r;
}
