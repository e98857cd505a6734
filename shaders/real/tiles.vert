// A point for each tile of a block of them. It fills the tile if a shadow touches it in one of the wanted channels.
uniform sampler2D untouched;
uniform vec4 channel;
uniform vec2 firstTile;
uniform int tilesAcross;
uniform float tileSide;

void main() {
    ivec2 tile = ivec2(firstTile) + ivec2(gl_VertexID % tilesAcross, gl_VertexID / tilesAcross);
    bool touched = dot(1.0 - texelFetch(untouched, tile, 0), channel) > 0.0;
    gl_Position = vec4(2.0 * (vec2(tile) + 0.5) / vec2(textureSize(untouched, 0)) - 1.0, touched ? 0.5 : -1.0, 1.0);
    gl_PointSize = tileSide;
}
