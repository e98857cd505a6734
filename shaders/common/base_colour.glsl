// A material's base colour, and its cut-outs.
in vec3 vertexColour;
in vec2 textureUv;

uniform vec4 baseColour;
uniform float alphaCutoff;
uniform sampler2D baseColourTexture;

vec3 baseColourOrDiscard() {
    vec4 colour = baseColour * vec4(vertexColour, 1.0);
#ifdef BASE_TEXTURE
    colour *= texture(baseColourTexture, textureUv);
#endif
#ifdef CUT_OUT
    if (colour.a < alphaCutoff) {
        discard;
    }
#endif
    return colour.rgb;
}
