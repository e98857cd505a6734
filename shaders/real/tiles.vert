// A point for each tile of a block of them. It fills the tile if a weighted sum of the tile's note comes above 0.
uniform sampler2D notes;
uniform vec4 noteWeights;
uniform float noteBias;
uniform vec2 firstTile;
uniform int tilesAcross;
uniform float tileSide;

flat out float firstNote;

void main() {
    ivec2 tile = ivec2(firstTile) + ivec2(gl_VertexID % tilesAcross, gl_VertexID / tilesAcross);
    vec4 note = texelFetch(notes, tile, 0);
    firstNote = note.x;
    bool wanted = dot(note, noteWeights) + noteBias > 0.0;
    gl_Position = vec4(2.0 * (vec2(tile) + 0.5) / vec2(textureSize(notes, 0)) - 1.0, wanted ? 0.5 : -1.0, 1.0);
    gl_PointSize = tileSide;
}
